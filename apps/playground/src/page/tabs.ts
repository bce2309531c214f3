import { find } from "./dom.js";

const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];

const panelOf = (tab: HTMLElement): string => tab.getAttribute("aria-controls") ?? "";

/** The name of the view that is showing. */
export function currentTab(): string {
  return find("[role=tabpanel]:not([hidden])").id;
}

/** Shows the view `name`, or the first if there is none such. */
export function showTab(name: string | undefined): void {
  const chosen = tabs.find((tab) => panelOf(tab) === name) ?? tabs[0];
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", String(tab === chosen));
    tab.tabIndex = tab === chosen ? 0 : -1;
    find(`#${panelOf(tab)}`).hidden = tab !== chosen;
  }
}

/** Makes the tabs answer to clicks, the arrow keys, Home and End. */
export function wireTabs(onChange: () => void): void {
  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => {
      showTab(panelOf(tab));
      onChange();
    });
    tab.addEventListener("keydown", (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      const next = tabs.at(target % tabs.length);
      next?.focus();
      next?.click();
    });
  });
}
