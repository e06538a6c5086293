// Puzzles for the tests, and a check of the rules that owes nothing to the product.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";

const read = (path) => readFileSync(new URL(`../../crates/${path}`, import.meta.url), "utf8");
const gallery = read("app/gallery.jsonl").trim().split("\n").map((line) => JSON.parse(line).puzzle);

export const fromGallery = (name) => gallery.find((puzzle) => puzzle.name === name);
export const frontPage = gallery[0];
export const goldenRuns = () => JSON.parse(read("solver/tests/golden.json"));
export const savedVersion1 = () => read("app/fixtures/saved-v1.json");
export const linkVersion1 = () => read("formats/tests/fixtures/link-v1.txt").trim();

/** `puzzle` with one more given, which clashes with nothing but is not the solution's. */
export function withTypo(puzzle, solution) {
  const units = unitsOf(puzzle.size);
  for (const [cell, given] of [...puzzle.givens].entries()) {
    const seen = units.filter((unit) => unit.includes(cell)).flat().map((other) => puzzle.givens[other]);
    const wrong = [..."123456789"].find((digit) => digit !== solution[cell] && !seen.includes(digit));
    if (given === "." && wrong) {
      return { cell, line: puzzle.givens.slice(0, cell) + wrong + puzzle.givens.slice(cell + 1) };
    }
  }
}

function unitsOf(size) {
  const height = { 4: 2, 6: 2, 9: 3, 16: 4 }[size];
  const cells = [...Array(size * size).keys()];
  const row = (cell) => Math.floor(cell / size);
  const column = (cell) => cell % size;
  const box = (cell) => Math.floor(row(cell) / height) * height + Math.floor(column(cell) / (size / height));
  return [row, column, box].flatMap((of) => [...Array(size).keys()].map((unit) => cells.filter((cell) => of(cell) === unit)));
}

export function expectSolution(puzzle, line) {
  const digits = [...line].map((symbol) => parseInt(symbol, 17));
  const all = Array.from({ length: puzzle.size }, (_, index) => index + 1);
  expect(line).toMatch(new RegExp(`^${puzzle.givens}$`));
  for (const unit of unitsOf(puzzle.size)) {
    expect(unit.map((cell) => digits[cell]).sort((a, b) => a - b)).toEqual(all);
  }
  for (const { sum, cells } of puzzle.cages ?? []) {
    const held = cells.map((cell) => digits[cell]);
    expect([held.reduce((a, b) => a + b), new Set(held).size]).toEqual([sum, cells.length]);
  }
}
