//! A table of figures.

use evodoku_lab::Table;
use leptos::prelude::*;

pub fn table_view(table: Table) -> AnyView {
    let headings = table
        .columns
        .into_iter()
        .map(|column| view! { <th scope="col">{column}</th> });
    let row = |row: Vec<String>| {
        let mut cells = row.into_iter();
        let name = cells.next();
        view! { <tr><th scope="row">{name}</th>{cells.map(|cell| view! { <td>{cell}</td> }).collect_view()}</tr> }
    };
    view! {
        // It takes the focus so that the keyboard can scroll it.
        <div class="table" role="group" tabindex="0" aria-label=table.title>
            <table>
                <thead><tr>{headings.collect_view()}</tr></thead>
                <tbody>{table.rows.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}
