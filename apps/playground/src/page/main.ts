import "./no-eval.js";
import { addressOf, readAddress } from "./address.js";
import { copy, flash } from "./clipboard.js";
import { Connection } from "./connection.js";
import { ConsoleView } from "./console/view.js";
import { button, find } from "./dom.js";
import { Runner } from "./runner.js";
import { SystemView } from "./system/view.js";
import { TableView } from "./table/view.js";
import { currentTab, showTab, wireTabs } from "./tabs.js";
import { type Fields, fieldsOf, fillIn, type View } from "./view.js";

const connection = new Connection(() => {
  consoleView.noteFreshSession();
  openExample();
});
const runner = new Runner(connection);
const consoleView = new ConsoleView(runner, () => connection.open());
const systemView = new SystemView(runner);
const views: View[] = [systemView, new TableView(runner), consoleView];

let saving: ReturnType<typeof setTimeout> | undefined;

/** Keeps all input in the address, so that a reload and the Back button lose none. */
function save(method: "replaceState" | "pushState" = "replaceState"): void {
  clearTimeout(saving);
  const fields = Object.assign({ view: currentTab() }, ...views.map(({ name }) => fieldsOf(name)));
  history[method](null, "", addressOf(fields) ?? "/");
}

/** The system view is first seen with its example computed. */
function openExample(): void {
  if (currentTab() === systemView.name && connection.isLive) void systemView.open();
}

/** Fills in what the address holds. Nothing is run: a link may come from anyone. */
function restore(fields: Fields): void {
  for (const view of views) {
    if (Object.keys(fieldsOf(view.name)).some((name) => name in fields)) fillIn(view, fields);
  }
  if (fields.view) showTab(fields.view);
  // This also takes the token out of the address bar.
  save();
}

function wire(view: View): void {
  const form = find<HTMLFormElement>(`#${view.name} form`);
  form.addEventListener("input", () => {
    view.check();
    clearTimeout(saving);
    saving = setTimeout(save, 400);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    save();
    void view.run();
  });
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    form.requestSubmit();
  });
  for (const [title, fields] of Object.entries(view.examples)) {
    const choose = (): void => {
      save();
      fillIn(view, fields);
      save("pushState");
      void view.run();
    };
    find(".examples", form).append(button(title, choose));
  }
  fillIn(view, view.initial);
}

const linkButton = find("#copy-link");
linkButton.addEventListener("click", () => {
  // Only the view that is showing: a link to a system must not give away a table.
  const link = addressOf({ view: currentTab(), ...fieldsOf(currentTab()) });
  if (link) void copy(link, linkButton);
  else flash(linkButton, "Too long");
});

addEventListener("hashchange", () => {
  const fields = readAddress();
  if (fields.token && !connection.isLive) void connection.open(fields.token);
  restore(fields);
});

const opening = readAddress();
views.forEach(wire);
wireTabs(() => {
  save();
  openExample();
});
showTab(opening.view);
restore(opening);
void connection.open(opening.token);
