import type { ProfileState } from "../../view/messages";
import type { Actions } from "../actions";
import { button, html } from "../dom";

/** One button that starts and cancels. It is never replaced, so progress cannot swallow a click on it. */
export class ProfileButton {
  private running = false;
  private readonly progress = html("progress", { max: 100, "aria-label": "Profile", hidden: "" });
  private readonly control: HTMLButtonElement;
  readonly element: HTMLElement;

  constructor(actions: Actions) {
    this.control = button({ class: "primary" }, () => {
      actions.send({ kind: this.running ? "cancelProfile" : "profile" });
    });
    this.element = html("div", { class: "profile" }, this.control, this.progress);
  }

  show(state: ProfileState, runnable: boolean): void {
    this.running = state.phase === "running";
    this.progress.hidden = !this.running;
    this.progress.value = state.phase === "running" ? state.percent : 0;
    this.control.textContent = this.running ? "Cancel" : "Profile";
    this.control.title = this.running ? "Stop the run" : "Run the boxes and put measured peaks beside the bounds";
    this.control.dataset.action = this.running ? "cancel-profile" : "profile";
    this.control.disabled = !runnable && !this.running;
  }
}
