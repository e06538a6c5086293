import puppeteer from "puppeteer-core";
import { expect, test } from "./support/fixtures.js";
import { expectSolution, frontPage, goldenRuns } from "./support/puzzles.js";
import { runInWorker } from "./support/worker.js";

const runs = goldenRuns();
const outcomes = (all) => all.map(({ evaluations, fitness, grid }) => ({ evaluations, fitness, grid }));

for (const slice of [97, undefined]) {
  test(`golden runs are as they are natively, ${slice ? "in small slices" : "flat out"}`, async ({ site, page }) => {
    await site.open();
    expect(runs.length).toBeGreaterThanOrEqual(16);
    expect(outcomes(await page.evaluate(runInWorker, { runs, slice }))).toEqual(outcomes(runs));
  });
}

test("Firefox solves the first puzzle and gives the same golden runs", async ({ host }) => {
  test.skip(!process.env.FIREFOX, "Firefox is not installed");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, timeout: 90_000 });
  try {
    const page = await browser.newPage();
    await page.goto(host.url);
    await (await page.waitForSelector(".actions .primary")).click();
    await page.waitForSelector("[role=status].good");
    expectSolution(frontPage, await page.$$eval("[role=gridcell]", (cells) => cells.map((cell) => cell.dataset.digit).join("")));
    expect(outcomes(await page.evaluate(runInWorker, { runs }))).toEqual(outcomes(runs));
  } finally {
    await browser.close();
  }
});
