// Some answers arrive late and are drawn above the others. This script keeps the result under the pointer in its
// place meanwhile, so that a click does not land on another.
"use strict";

nicepress.Steady = class {
  /** @type {{address: string, top: number} | undefined} */
  #aim;
  #container;
  #scroller;

  /**
   * @param {HTMLElement} container
   * @param {Element} scroller
   */
  constructor(container, scroller) {
    this.#container = container;
    this.#scroller = scroller;
    container.addEventListener("pointermove", ({ target }) => {
      const link = /** @type {Element} */ (target).closest(".hit")?.querySelector("a");
      this.#aim = link ? { address: link.href, top: this.#topOf(link) } : undefined;
      // The browser would make up for the same shift a second time.
      document.documentElement.style.overflowAnchor = container.style.overflowAnchor = link ? "none" : "";
    });
    container.addEventListener("pointerleave", () => (this.#aim = undefined));
  }

  /** Forgets the result under the pointer, since the results of a new query need not stay anywhere. */
  release() {
    this.#aim = undefined;
    this.#container.style.paddingTop = this.#container.style.paddingBottom = "";
  }

  /** Scrolls the result back under the pointer. It is called after each drawing. */
  hold() {
    const aim = this.#aim;
    const links = aim ? [...this.#container.querySelectorAll(".hit > a")] : [];
    const link = links.find((each) => Reflect.get(each, "href") === aim?.address);
    if (!aim || !link) return;
    const shift = this.#topOf(link) - aim.top;
    if (Math.abs(shift) < 1) return;
    const { style } = this.#container;
    const scroller = this.#scroller;
    const goal = scroller.scrollTop + shift;
    // Where there is no room to scroll, room is made.
    if (goal < 0) style.paddingTop = `${(parseFloat(style.paddingTop) || 0) - goal}px`;
    else if (goal > scroller.scrollHeight - scroller.clientHeight) style.paddingBottom = "100vh";
    scroller.scrollTo({ top: goal, behavior: "instant" });
    aim.top = this.#topOf(link);
  }

  /**
   * Returns the link's height on the screen as it would be with nothing scrolled.
   * @param {Element} link
   */
  #topOf(link) {
    return link.getBoundingClientRect().top + this.#scroller.scrollTop;
  }
};
