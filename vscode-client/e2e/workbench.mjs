/** How long any one thing may take. Nothing waits this long unless it has failed. */
export const PATIENCE_MS = 60_000;

/** What a user can do in the window. */
export class Workbench {
  constructor(page, settings) {
    this.settings = settings;
    this.page = page;
    this.editor = page.locator(".editor-instance .monaco-editor").first();
    this.total = page.locator('[id="hume-language-server.hume.total"]');
    this.view = page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
    this.boxes = this.view.locator("[data-box]");
  }

  /** Repeats an action that the editor ignores while it is busy, until its outcome shows. */
  async repeatUntil(outcome, action) {
    const deadline = Date.now() + PATIENCE_MS;
    for (;;) {
      await action();
      try {
        return await outcome.first().waitFor({ timeout: 3000 });
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }

  /** Types in the quick input and chooses the row that has `label`. */
  async pick(typed, label) {
    const input = this.page.locator(".quick-input-box input");
    const row = this.page.locator(".quick-input-list .monaco-list-row", {
      has: this.page.getByText(label, { exact: true }),
    });
    await this.repeatUntil(row, async () => {
      await this.repeatUntil(input, () => this.page.keyboard.press("F1"));
      await input.fill(typed);
    });
    await row.first().click();
  }

  command(title) {
    return this.pick(`>${title}`, title);
  }

  /** Opens a file in the first group: in the active one it could cover the view. */
  async open(name) {
    await this.page.locator(".statusbar").waitFor();
    await this.command("View: Focus First Editor Group");
    await this.pick(name, name);
    await this.page
      .locator(`.monaco-editor[data-uri$="${encodeURIComponent(name)}"] .view-line`)
      .first()
      .waitFor();
  }

  /** Replaces the user's settings by the first ones and `changes`. */
  setSettings(changes) {
    return this.writeSettings("Open User Settings (JSON)", { ...this.settings, ...changes });
  }

  /** code-server is a remote VS Code, which keeps the settings of machine scope in a file of their own. */
  setMachineSettings(settings) {
    return this.writeSettings("Open Remote Settings (JSON)", settings);
  }

  async writeSettings(command, settings) {
    const { page } = this;
    const file = page.locator('.monaco-editor[data-uri$="settings.json"]');
    await this.pick(`>Preferences: ${command}`, new RegExp(`^Preferences: ${command.replace(/[()]/g, "\\$&")}`));
    await file.locator(".view-line").first().click();
    await page.keyboard.press("Control+A");
    await page.keyboard.press("Delete");
    await page.keyboard.insertText(JSON.stringify(settings));
    await page.keyboard.press("Control+S");
    await page.locator('.tab.dirty[data-resource-name="settings.json"]').waitFor({ state: "detached" });
    await this.command("View: Close Editor");
    await file.waitFor({ state: "detached" });
  }

  /** Both count from 1. */
  async goTo(line, column) {
    await this.editor
      .locator(".view-lines")
      .first()
      .click({ position: { x: 2, y: 2 }, force: true });
    await this.pick(`:${line}:${column}`, new RegExp(`line ${line}\\b`));
    await this.cursorOn(line).waitFor();
  }

  cursorOn(line) {
    return this.editor.locator(".active-line-number").getByText(String(line), { exact: true });
  }

  /** Lines on show, with their hints. The editor draws spaces as no-break spaces, so patterns must use \s. */
  line(pattern) {
    return this.editor.locator(".view-line", { hasText: pattern }).first();
  }
}
