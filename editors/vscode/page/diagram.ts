/** One pane of the preview: a state diagram whose states light up and can be clicked. */

import { isRefusal, type Picture, type Refusal } from "../src/protocol";
import { element } from "./elements";
import { Viewport } from "./viewport";

export class Diagram {
  private readonly frame: HTMLElement;
  private readonly viewport: Viewport;
  /** The text of the picture on show. */
  private svg: string | undefined;

  constructor(
    private readonly pane: HTMLElement,
    onChoose: (state: number) => void,
  ) {
    pane.append(element("#diagram", HTMLTemplateElement).content.cloneNode(true));
    this.frame = this.part(".viewport");
    this.viewport = new Viewport(this.frame);
    this.part(".zoom-in").addEventListener("click", () => this.viewport.zoom(1));
    this.part(".zoom-out").addEventListener("click", () => this.viewport.zoom(-1));
    this.part(".fit").addEventListener("click", () => this.viewport.fit());

    const choose = ({ target }: Event): void => {
      const node = target instanceof Element ? target.closest("[data-state]") : null;
      if (node) onChoose(Number(node.getAttribute("data-state")));
    };
    this.frame.addEventListener("click", choose);
    this.frame.addEventListener("keydown", (event) => {
      if (event.key === "Enter" || event.key === " ") choose(event);
    });
    this.frame.addEventListener("focusin", ({ target }) => {
      if (target instanceof SVGElement) this.viewport.bringIntoView(target);
    });
  }

  /** Shows a picture, or why there is none. While the text is broken, the last picture stays, faded. */
  show(title: string, picture: Picture | Refusal): void {
    const isBroken = isRefusal(picture) && picture.refusal.reason === "broken";
    this.pane.classList.toggle("stale", isBroken);
    this.pane.hidden = isBroken && this.svg === undefined;
    if (isBroken) return;

    this.part("h2").textContent = title;
    this.frame.setAttribute("aria-label", `${title}. Shift and arrows pan, plus and minus zoom.`);
    this.pane.classList.toggle("refused", isRefusal(picture));
    this.part(".refusal").hidden = !isRefusal(picture);
    if (isRefusal(picture)) {
      this.part(".refusal").textContent = picture.refusal.message;
      this.clear();
    } else if (picture.svg !== this.svg) {
      this.draw(picture);
    }
  }

  clear(): void {
    this.svg = undefined;
    this.part(".size").textContent = "";
    this.viewport.show(undefined);
    this.viewport.fit();
  }

  hide(): void {
    this.clear();
    this.pane.hidden = true;
  }

  /** Lights up some states, and the edge to the one of them from the state before, if that is given. */
  light(states: number[], before?: number | null): void {
    for (const lit of this.frame.querySelectorAll(".active")) lit.classList.remove("active");
    const nodes = states.flatMap((state) => this.frame.querySelector(`[data-state="${state}"]`) ?? []);
    for (const node of nodes) node.classList.add("active");
    if (nodes[0]) this.viewport.bringIntoView(nodes[0]);
    if (typeof before === "number" && states[0] !== undefined) {
      this.frame.querySelector(`[data-from="${before}"][data-to="${states[0]}"]`)?.classList.add("active");
    }
  }

  private draw({ svg, states }: Picture): void {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    const picture = document.importNode(element("svg", SVGSVGElement, parsed), true);
    // As an image, its states would be hidden from a screen reader.
    picture.setAttribute("role", "group");
    for (const node of picture.querySelectorAll("[data-state]")) {
      node.setAttribute("tabindex", "0");
      node.setAttribute("role", "link");
      node.setAttribute("aria-label", states[Number(node.getAttribute("data-state"))]?.name ?? "");
    }
    this.svg = svg;
    this.part(".size").textContent = states.length === 1 ? "1 state" : `${states.length} states`;
    this.viewport.show(picture);
  }

  private part(selector: string): HTMLElement {
    return element(selector, HTMLElement, this.pane);
  }
}
