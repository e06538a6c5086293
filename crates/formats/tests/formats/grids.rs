//! One classic grid, as people draw, tabulate and program it.

use evodoku_solver::Shape;

use crate::{FOUR, NINE, NINE_SOLVED, OTHER_NINE, SIX};
use crate::{assert_reads, assert_refused, delimited, drawn, pieces, puzzle, rows, sixteen};

/// `rows` with `border` around them and between their bands.
fn framed(rows: &[String], band: usize, border: &str) -> String {
    let bands: Vec<String> = rows.chunks(band).map(|band| band.join("\n")).collect();
    format!(
        "{border}\n{}\n{border}",
        bands.join(&format!("\n{border}\n"))
    )
}

#[test]
fn a_line_may_write_its_blanks_in_any_way() {
    for line in [FOUR, SIX, NINE] {
        for blank in [".", "0", "-", "*", "_", "X", "x", " ", "?"] {
            assert_reads(&line.replace('.', blank), line);
        }
    }
    assert_reads(&NINE.replace("...", "…"), NINE);
}

#[test]
fn the_last_cell_is_kept_when_the_line_has_no_line_break() {
    assert!(!NINE.ends_with('.'));
    assert_reads(NINE, NINE);
    assert_reads(&rows(NINE).join("\n"), NINE);
}

#[test]
fn a_line_may_hold_more_than_the_grid() {
    for text in [
        format!("0a1b2c3d4e5f {NINE}  7.2"),
        format!("12345678901234567890123456789012 {NINE}"),
        format!("{NINE} #12 from https://sudokupad.app/abcdef"),
        format!("{NINE},https://sudokupad.app/abcdef"),
        format!("{NINE}#Hard"),
        format!("{NINE} (1, 2, 3, 4)"),
        format!("{NINE},{NINE_SOLVED},30"),
        format!("{NINE_SOLVED};{NINE}"),
        format!("Puzzle #12: {NINE}"),
        format!("grid = \"{NINE}\";"),
        format!("[code]{NINE}[/code]"),
        format!("`{NINE}`"),
        format!("https://example.org/play?puzzle={NINE}&level=2"),
        format!("{} # spaces", NINE.replace('.', " ")),
    ] {
        assert_reads(&text, NINE);
    }
    assert_reads(&format!("7,{FOUR},easy"), FOUR);
}

#[test]
fn a_line_may_be_grouped_or_wrapped() {
    for between in [" ", "/", "|", ","] {
        assert_reads(&rows(NINE).join(between), NINE);
    }
    for between in [" ", ",", ", ", "\t", "\n"] {
        assert_reads(&pieces(NINE, 1).join(between), NINE);
    }
    for width in [27, 36, 40, 64, 65, 72, 76, 80] {
        assert_reads(&pieces(NINE, width).join("\n"), NINE);
        assert_reads(&pieces(&sixteen(), width).join("\n"), &sixteen());
    }
    assert_reads(&pieces(NINE, 50).join(" "), NINE);
    assert_reads(&format!("Puzzle: {}", pieces(NINE, 1).join(" ")), NINE);
}

#[test]
fn a_damaged_line_is_not_mended_from_its_neighbours() {
    assert_refused(&NINE[..80], "Line 1: this line has 80 cells");
    assert_refused(&format!("{},{NINE_SOLVED}", &NINE[1..]), "80 cells");
    assert_refused(&format!("{} 7.2", &NINE[..78]), "unequal length");
    assert_refused(&NINE.replace('.', "0")[1..], "leading zeros");
    assert_refused("2.04007E+79,1.23457E+80", "spreadsheet");
    assert_refused(
        &NINE.replacen('7', "l", 1),
        "Line 1, column 7: r1c7 holds 'l'",
    );
    assert_refused(
        &NINE[..36],
        "holds 7, which is neither a blank nor a digit of a 6×6 grid",
    );
}

#[test]
fn a_grid_may_be_drawn_in_many_ways() {
    for (template, border) in [
        ("ccccccccc", ""),
        ("c c c c c c c c c", ""),
        ("ccc ccc ccc", ""),
        ("ccc|ccc|ccc", "-----------"),
        ("ccc!ccc!ccc", "---!---!---"),
        ("|ccc|ccc|ccc|", "*-----------*"),
        (" c c c | c c c | c c c", "-------|-------|-------"),
        ("c c c | c c c | c c c", "- - - + - - - + - - -"),
        ("| c c c | c c c | c c c |", "+-------+-------+-------+"),
        ("│ c c c │ c c c │ c c c │", "├───────┼───────┼───────┤"),
        ("║ c │ c │ c ║ c │ c │ c ║ c │ c │ c ║", "╠═══╪═══╬═══╣"),
        ("|| c | c | c || c | c | c || c | c | c ||", "==========="),
        ("* c c c * c c c * c c c *", "*************************"),
        ("[c][c][c] [c][c][c] [c][c][c]", ""),
        ("> ccc ccc ccc", ">"),
        ("ccccccccc<br>", ""),
        (r"c & c & c & c & c & c & c & c & c \\ \hline", r"\hline"),
        ("> > c c c c c c c c c", "> >"),
        ("\t\t\t\t\"ccccccccc\",", ""),
        ("ccccccccc # a row", "# a band"),
    ] {
        for blank in [".", "0", "_", "X"] {
            assert_reads(&framed(&drawn(NINE, template, blank), 3, border), NINE);
        }
    }
    assert_reads(&rows(NINE).join("\n\n"), NINE);
    assert_reads(&drawn(NINE, "- ccccccccc", "0").join("\n"), NINE);
}

#[test]
fn a_row_of_dashes_is_blank_where_dashes_are_blanks() {
    assert_reads(&drawn(NINE, "ccccccccc", "-").join("\n"), NINE);
    assert_reads(
        &framed(
            &drawn(NINE, "c c c | c c c | c c c", "-"),
            3,
            "------+-------+------",
        ),
        NINE,
    );
    assert_reads(
        &framed(&drawn(OTHER_NINE, "ccc|ccc|ccc", "-"), 3, "---|---|---"),
        OTHER_NINE,
    );
    assert_refused(
        &framed(&drawn(NINE, "ccc|ccc|ccc", "-"), 3, "---|---|---"),
        "rows",
    );
}

#[test]
fn blanks_may_be_left_empty_if_the_digits_line_up() {
    for (template, border) in [
        ("| c c c | c c c | c c c |", "+-------+-------+-------+"),
        ("ccc|ccc|ccc", "---+---+---"),
        ("| c | c | c | c | c | c | c | c | c |", "+---+---+---+"),
    ] {
        assert_reads(&framed(&drawn(NINE, template, " "), 3, border), NINE);
    }
    assert_reads(&drawn(NINE, "ccccccccc", " ").join("\n"), NINE);
    let spaced = drawn(OTHER_NINE, "c c c c c c c c c", " ");
    assert_reads(&spaced.join("\n"), OTHER_NINE);
    let shrunk: Vec<String> = (spaced.iter())
        .map(|row| row.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect();
    assert_refused(&shrunk.join("\n"), "");
}

#[test]
fn spaces_that_may_have_moved_are_not_trusted() {
    let line = OTHER_NINE.replacen('9', ".", 1);
    for template in ["ccccccccc", "c c c c c c c c c"] {
        assert_refused(
            drawn(&line, template, " ").join("\n").trim(),
            "do not line up",
        );
    }
    assert_refused(&format!(" {}", line.replace('.', " ")), "");
    assert_refused("2   1     3 4   \n    1     2     ", "");
}

#[test]
fn titles_and_labels_are_not_cells() {
    for title in [
        "Grid 01",
        "Number of Givens: 17",
        "2024-01-15",
        "15.1.2024",
        "1234",
        "No. 123456",
        "EASY",
        "Game 12",
        "9x9",
        "9 9",
        "Sudoku 123456789",
        "Rating: 7.2/1.2/1.2",
        "```text",
        "d41d8cd98f00b204e9800998ecf8427e",
        "Can anyone help... I'm stuck (row 3)!",
    ] {
        for line in [NINE, SIX, &sixteen()] {
            let grid = rows(line).join("\n");
            // Right against the grid, nine symbols might be one of its rows.
            if title != "15.1.2024" {
                assert_reads(&format!("{title}\n{grid}\n{title}"), line);
            }
            assert_reads(&format!("{title}\n\n{grid}\n\n{title}"), line);
            assert_reads(&format!("{title}\n{line}\n{title}"), line);
        }
    }
    let labelled = |labels: &str, separator: &str| {
        let rows = labels.chars().zip(delimited(NINE, " ", "."));
        rows.fold(String::new(), |text, (label, row)| {
            format!("{text}{label}{separator}{row}\n")
        })
    };
    assert_reads(
        &format!("    1 2 3 4 5 6 7 8 9\n{}", labelled("ABCDEFGHJ", " | ")),
        NINE,
    );
    assert_reads(
        &format!("  A B C D E F G H I\n{}", labelled("123456789", " ")),
        NINE,
    );
    assert_reads(
        &format!("r{}", labelled("123456789", " ").replace('\n', "\nr")),
        NINE,
    );
    for separator in [": ", ") ", ". "] {
        assert_reads(&labelled("123456789", separator), NINE);
    }
}

#[test]
fn a_damaged_grid_is_refused_with_the_place() {
    let damaged = |row: usize, text: &str| {
        let mut rows = rows(NINE);
        rows[row] = text;
        rows.join("\n")
    };
    assert_refused(
        &damaged(2, "..91.3.6"),
        "Line 3: this row has 8 cells, but the grid's other rows have 9",
    );
    assert_refused(&damaged(2, "..91.3..6."), "Line 3: this row has 10 cells");
    assert_refused(&damaged(2, "..9l.3..6"), "Line 3, column 4: r3c4 holds 'l'");
    assert_refused(
        &damaged(2, ". . 9 12 . 3 . . 6"),
        "Line 3, column 7: r3c4 holds 12",
    );
    assert_refused(
        &damaged(2, ""),
        "this grid has 8 rows, but rows of 9 cells need 9",
    );
    assert_refused(&rows(NINE)[..4].join("\n"), "4 rows");
    assert_refused(&format!("123456780\n{}", rows(NINE).join("\n")), "10 rows");
}

#[test]
fn a_spreadsheet_has_empty_fields_for_blanks() {
    for between in ["\t", ",", ";", ", ", "\",\""] {
        for blank in ["", "0", ".", " "] {
            for line in [FOUR, SIX, NINE, &sixteen()] {
                assert_reads(&delimited(line, between, blank).join("\n"), line);
            }
        }
    }
    let sheet = delimited(NINE, ",", "");
    let empty = ",".repeat(8);
    assert_reads(
        &format!("Monday{empty}\n{empty}\n{}", sheet.join("\n")),
        NINE,
    );
    assert_reads(
        &format!("sep=,\n{}\n{empty}\n{empty}", sheet.join("\n")),
        NINE,
    );
    assert_reads(&(sheet.join(",\n") + ","), NINE);
    assert_reads(&format!(",{empty}\n,{}", sheet.join("\n,")), NINE);
    assert_reads(
        &format!("3\n1\n{}\t", delimited(NINE, "\t", "-1").join("\t\n")),
        NINE,
    );
}

#[test]
fn tabs_trimmed_from_the_end_are_restored_but_not_those_from_the_start() {
    let line = OTHER_NINE.replacen('9', ".", 1);
    let sheet = delimited(&line, "\t", "");
    let trimmed: Vec<&str> = sheet.iter().map(|row| row.trim_end()).collect();
    assert_reads(&trimmed.join("\n"), &line);
    assert_refused(trimmed.join("\n").trim(), "Line 1: this row has 4 cells");
    assert_refused(
        delimited(NINE, "\t", "").join("\n").trim(),
        "Line 1: this row has 8 cells",
    );
}

#[test]
fn a_sheet_with_room_at_both_ends_is_unclear() {
    let without_first_row = format!("{}{}", ".".repeat(9), &OTHER_NINE[9..]);
    let sheet = delimited(&without_first_row, ",", "").join("\n");
    assert_reads(&sheet, &without_first_row);
    assert_refused(&format!("{sheet}\n,,,,,,,,"), "unclear");
}

#[test]
fn a_markdown_table_may_have_any_header() {
    let body = drawn(NINE, "| c | c | c | c | c | c | c | c | c |", " ");
    let rule = "|---|---|:-:|---|---|---|---|---|---|";
    assert_reads(
        &format!("{}\n{rule}\n{}", body[0], body[1..].join("\n")),
        NINE,
    );
    for header in [
        "|   |   |   |   |   |   |   |   |   |",
        "| A | B | C | D | E | F | G | H | I |",
        "| 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 |",
        "| C1 | C2 | C3 | C4 | C5 | C6 | C7 | C8 | C9 |",
    ] {
        assert_reads(
            &format!(
                "{header}\n{rule}\n{}",
                body.join("\n").replace(" 7 |", " **7** |")
            ),
            NINE,
        );
    }
}

#[test]
fn arrays_come_out_of_any_language() {
    let nested = |open: &str, between: &str, close: &str, blank: &str, row_break: &str| {
        let rows = delimited(NINE, between, blank);
        format!(
            "{open}{}{close}",
            rows.join(&format!("{close}{row_break}{open}"))
        )
    };
    for text in [
        format!("board = [{}]", nested("[", ", ", "]", "0", ", ")),
        format!(
            "```python\nboard = [\n  {}\n]\n```",
            nested("[", ",", "]", "None", ",  # row (1, 2, 3, 4)\n  ")
        ),
        format!(
            "const board = [{}];",
            nested("[\"", "\",\"", "\"]", ".", ",\n")
        ),
        format!("board = [{}]", nested("['", "', '", "']", "", ",\n")),
        format!(
            "int grid[9][9] = {{\n{}\n}};",
            nested("{ ", ", ", " }", "0", ", // a row\n")
        ),
        format!(
            "char[][] b = {{{}}};",
            nested("{'", "','", "'}", ".", ",\n")
        ),
        format!("let grid = vec![{}];", nested("vec![", ", ", "]", "0", ",")),
        format!("[{}]", nested("[", " ", "]", "0", "\n ")),
        format!("array([{}])", nested("[", "., ", ".]", "0", ",\n")),
        format!(
            "[\n  {}\n]",
            nested("[\n    ", ",\n    ", "\n  ]", "null", ",\n  ")
        ),
        format!("A = [{}];", delimited(NINE, " ", "0").join(";\n")),
        format!("[{}]", delimited(NINE, ", ", "0").join(",\n")),
        format!("({})", nested("(", ", ", ")", "-1", ", ")),
        format!("rows = [\"{}\"]", rows(NINE).join("\", \"")),
        format!("grid = \"\"\"{}\"\"\"", rows(NINE).join("\n")),
        format!(
            "{{\"board\": [{}], \"level\": 2}}",
            nested("[", ",", "]", "0", ",")
        ),
    ] {
        assert_reads(&text, NINE);
    }
    assert_refused("[[1,0,0],[4,0,4,0,0],[2,0,0,3],[0,3,0,0]]", "");
    assert_refused("[[1,0,0,4,0,4,0,0],[2,0,0,3],[0,3,0,0]]", "8 cells");
}

#[test]
fn notes_and_the_players_entries_are_blanks() {
    assert_reads(&delimited(NINE, " ", "u5").join("\n"), NINE);
    assert_reads(&delimited(NINE, " ", "159").join("\n"), NINE);
    let marks = drawn(NINE, "| c  c c | c c   c | c c c |", "23456789");
    assert_reads(&framed(&marks, 3, ".-------.-------:-------'"), NINE);
    assert_refused(&delimited(NINE, " ", "77").join("\n"), "r1c1 holds 77");
}

#[test]
fn a_16x16_grid_may_use_any_alphabet() {
    let line = sixteen();
    let respelled = |spell: &dyn Fn(u32) -> String, blank: &str, between: &str| {
        let cell = |symbol: char| symbol.to_digit(17).map_or(blank.into(), spell);
        let row = |row: &str| row.chars().map(cell).collect::<Vec<_>>().join(between);
        rows(&line)
            .into_iter()
            .map(row)
            .collect::<Vec<_>>()
            .join("\n")
    };
    let letter = |value| char::from_u32(64 + value).unwrap().to_string();
    for between in ["", " "] {
        assert_reads(
            &respelled(&|value| format!("{:X}", value - 1), "*", between),
            &line,
        );
        assert_reads(
            &respelled(&|value| format!("{:x}", value - 1), ".", between),
            &line,
        );
        assert_reads(&respelled(&letter, ".", between), &line);
        assert_reads(&respelled(&letter, "0", between), &line);
    }
    for blank in ["-", "0", "-1", ".", "--", "00"] {
        assert_reads(&respelled(&|value| value.to_string(), blank, " "), &line);
    }
    assert_reads(&line.replace('.', "0").to_lowercase(), &line);
    assert_reads(
        &framed(&drawn(&line, "cccc|cccc|cccc|cccc", "."), 4, ""),
        &line,
    );
    assert_refused(
        &line.replacen('.', "0", 1),
        "unclear whether 0 is a digit or a blank",
    );
}

#[test]
fn four_letters_make_a_word() {
    for (text, word, givens) in [
        ("W..D.D..O..R.R..", "WORD", FOUR),
        ("w . . d\n. d . .\no . . r\n. r . .", "WORD", FOUR),
        ("WORD\nWXXD\nXDXX\nOXXR\nXRXX", "WORD", FOUR),
        ("A..X\n.X..\nE..S\n.S..", "AESX", FOUR),
        ("Д..Я.Я..О..Р.Р..", "ДОРЯ", FOUR),
        ("M..T.T..H..M....", "AHMT", "3..4.4..2..3...."),
    ] {
        let puzzle = puzzle(text);
        assert_eq!(puzzle.draft().word.unwrap().to_string(), word);
        assert_eq!(puzzle.givens().to_string(), givens);
    }
    assert_refused("W..D\n.D..\nO..R\n.S..", "four different letters");
}

#[test]
fn the_drawing_tells_tall_boxes_from_wide_ones() {
    let tall = "1.2....3........................4..5";
    let (tall_shape, wide_shape) = (Shape::new(3, 2).unwrap(), Shape::new(2, 3).unwrap());
    for (template, band, border, shape) in [
        ("cc|cc|cc", 6, "", tall_shape),
        ("cc cc cc", 6, "", tall_shape),
        ("c c  c c  c c", 6, "", tall_shape),
        ("cccccc", 3, "======", tall_shape),
        ("ccc|ccc", 2, "---+---", wide_shape),
        ("c c c c c c", 1, "", wide_shape),
    ] {
        let text = framed(&drawn(tall, template, "."), band, border);
        assert_eq!(puzzle(&text).shape(), shape, "{text}");
    }
}

#[test]
fn two_equal_givens_are_both_named_and_the_draft_is_kept() {
    let error = evodoku_formats::read("1..1.4..2..3.3..").unwrap_err();
    assert_eq!(
        error.to_string(),
        "Line 1: r1c1 and r1c4 both hold 1 in row 1."
    );
    assert_eq!(
        error.draft().unwrap().givens.to_string(),
        "1..1.4..2..3.3.."
    );
}
