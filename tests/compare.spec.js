import { evodoku, expect, test } from "./support/fixtures.js";
import { pretendCores } from "./support/site.js";

/** The table without its last column, which is a speed. */
const repeatable = async (site) => (await site.tableRows()).map((row) => row.slice(0, -1));

async function compare(site) {
  await site.open();
  await site.tab("Compare");
  await site.press("Compare");
  await expect(site.status).toHaveText(/^Finished 90 trials/);
}

test("one click gives verdicts, plots and a table", async ({ site, page }) => {
  await compare(site);
  await expect(page.locator(".findings li")).toHaveCount(3);
  await expect(page.locator(".findings")).toContainText(/EMA beats EA/);
  await expect(page.getByRole("figure")).toHaveCount(3);

  const figure = page.getByRole("figure").first();
  await figure.locator(".plot-frame").hover();
  await expect(figure.locator(".readout")).toContainText("MVO");
  await figure.locator("summary").click();
  await expect(figure.getByRole("table")).toBeVisible();
  expect((await site.download(figure.getByRole("button", { name: "SVG" }))).toString()).toContain("MVO");
  expect((await site.download(figure.getByRole("button", { name: "PNG" }))).subarray(1, 4).toString()).toBe("PNG");
  expect((await site.download(site.button(/IOH/))).subarray(0, 2).toString()).toBe("PK");
});

test("its link gives the same numbers on another number of workers, and in the command", async ({ site, friend }) => {
  await pretendCores(site.page, 1);
  await pretendCores(friend.page, 3);
  await compare(site);
  const link = await site.share();
  await friend.open(link);
  // A slow machine may pause the link before it is done.
  await expect(friend.status).toHaveText(/^Finished|^Paused/);
  if (await friend.button("Continue").isVisible()) await friend.press("Continue");
  await expect(friend.status).toHaveText(/^Finished/);
  expect(await repeatable(friend)).toEqual(await repeatable(site));

  const exported = JSON.parse(await site.download(site.button(/Summary.*JSON/)));
  const means = (rows) => rows.map((row) => [row.algorithm, row.solved, row.fitness_mean, row.evaluations_mean]);
  expect(means(exported.summary)).toEqual(means(evodoku("compare", link).slice(0, 3)));
});

test("a clicked trial replays on the board, and the results stay", async ({ site, page }) => {
  await compare(site);
  await site.field("Single trials").check();
  const frame = page.locator(".plot-frame").first();
  await frame.scrollIntoViewIfNeeded();
  const box = await frame.boundingBox();
  for (let y = 20; !(await frame.getAttribute("class")).includes("clickable"); y += 6) {
    expect(y).toBeLessThan(box.height);
    await page.mouse.move(box.x + box.width / 2, box.y + y);
  }
  await page.mouse.down();
  await page.mouse.up();
  await expect(site.status).toHaveText(/is searching/);
  await page.goBack();
  await expect(site.status).toHaveText(/^Finished 90 trials/);

  await page.locator("summary", { hasText: "Replay a trial" }).click();
  const trial = site.button(/^EMA, trial \d+: solved/).first();
  const [evaluations] = (await trial.textContent()).match(/in [\d,]+ evaluations/);
  await trial.click();
  await site.flatOut();
  await expect(site.status).toContainText(`Solved ${evaluations}`);
});

test("Stop keeps whole rounds, and Continue goes on", async ({ site }) => {
  await site.open();
  await site.tab("Compare");
  await site.field("Trials").fill("10000");
  await site.press("Compare");
  await expect.poll(() => site.tableRows()).not.toEqual([]);
  await site.press("Stop");
  await expect(site.status).toHaveText(/^Stopped after/);
  const trials = async () => (await site.tableRows()).slice(0, 3).map((row) => row[1].match(/(?:of |\/ ?)([\d,]+)/)[1]);
  const atStop = await trials();
  expect(new Set(atStop).size).toBe(1);
  await site.press("Continue");
  await expect.poll(trials).not.toEqual(atStop);
});

test("a setting out of range is refused beside its field", async ({ site }) => {
  await site.open();
  await site.tab("Compare");
  await site.field("Trials").fill("10001");
  await site.press("Compare");
  await expect(site.field("Trials")).toHaveAccessibleDescription(/from 1 to 10,000/);
  await expect(site.field("Trials")).toHaveValue("10001");
  await expect(site.status).not.toHaveText(/Running|Finished/);

  await site.field("Trials").fill("10");
  const options = site.page.locator("summary", { hasText: "Options" }).first();
  await options.click();
  await site.field("Children a generation").fill("0");
  await options.click();
  await expect(site.alert).toHaveText(/from 1 to 1000/);
});

test("every study runs and judges its claims", async ({ site, page }) => {
  test.slow();
  await site.open();
  await site.tab("Studies");
  const studies = await page.getByRole("navigation").getByRole("button").all();
  expect(studies).toHaveLength(7);
  for (const study of studies) {
    await study.click();
    await site.field("Trials").fill("2");
    await site.press("Run the study");
    await expect(site.status).toHaveText(/^Finished/, { timeout: 100_000 });
    await expect(page.locator(".findings li")).not.toHaveCount(0);
    await expect(page.getByRole("figure")).not.toHaveCount(0);
  }
  await studies[0].click();
  await expect(site.status).toHaveText(/^Finished 56 trials/);
});
