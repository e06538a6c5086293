// `cargo xtask` names the system's browser; without it, Playwright uses its own.
export const launchOptions = {
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
};
