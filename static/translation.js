// Keeps the page current under a browser's translation.
//
// A translator swaps text nodes for nodes of its own, and Yew would go on updating the old ones. So each element's
// own children are remembered, and put back just before Yew changes any of them. The translator then sees new text,
// and translates that.
(() => {
  "use strict";

  /** @type {WeakMap<Node, Node[]>} For each translated element, the children that Yew gave it. */
  const ownChildren = new WeakMap();
  /** @type {WeakMap<Node, Node>} For each of those children, that element. */
  const ownParent = new WeakMap();
  let isGuarding = false;

  /**
   * Yew makes no `<font>`, and never adds and removes in one step.
   * @param {MutationRecord} record
   */
  function isForeign({ addedNodes, removedNodes }) {
    const isSwap = addedNodes.length > 0 && removedNodes.length > 0;
    return isSwap || [...addedNodes].some((node) => node.nodeName === "FONT");
  }

  /**
   * Undoes the records on a copy of the list of children.
   * @param {Node} parent
   * @param {MutationRecord[]} records
   */
  function childrenBefore(parent, records) {
    /** @type {Node[]} */
    let children = [...parent.childNodes];
    for (const { addedNodes, removedNodes, previousSibling } of [...records].reverse()) {
      children = children.filter((child) => ![...addedNodes].includes(child));
      const place = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
      children.splice(place, 0, ...removedNodes);
    }
    return children;
  }

  /** @param {MutationRecord[]} records */
  function remember(records) {
    /** @type {Map<Node, MutationRecord[]>} */
    const byParent = new Map(records.filter(isForeign).map(({ target }) => [target, []]));
    for (const record of records) byParent.get(record.target)?.push(record);
    for (const [parent, changes] of byParent) {
      if (ownChildren.has(parent) || parent.nodeName === "FONT") continue;
      const children = childrenBefore(parent, changes);
      ownChildren.set(parent, children);
      for (const child of children) ownParent.set(child, parent);
      guard();
    }
  }

  /**
   * Children that are in their places stay there, and so keep the focus.
   * @param {Node} parent
   */
  function restoreChildren(parent) {
    const children = ownChildren.get(parent);
    if (!children) return;
    ownChildren.delete(parent);
    for (const child of [...parent.childNodes]) {
      if (!children.includes(child)) child.remove();
    }
    for (const [place, child] of children.entries()) {
      ownParent.delete(child);
      const occupant = parent.childNodes.item(place);
      if (occupant !== child) parent.insertBefore(child, occupant);
    }
  }

  /**
   * A translated sentence may have displaced the element that holds this node, too.
   * @param {Node} node
   */
  function restoreAround(node) {
    restoreChildren(node);
    /** @type {Node | null} */
    let inner = node;
    while (inner) {
      const parent = ownParent.get(inner);
      if (parent && (inner === node || inner.parentNode !== parent)) restoreChildren(parent);
      inner = inner.parentNode;
    }
  }

  /**
   * @param {string} name A method or a setter of every node.
   * @param {"value" | "set"} slot
   */
  function restoreBefore(name, slot) {
    const descriptor = /** @type {Record<typeof slot, (...values: unknown[]) => unknown>} */ (
      Object.getOwnPropertyDescriptor(Node.prototype, name)
    );
    /**
     * @this {Node}
     * @param {unknown[]} values
     */
    function guarded(...values) {
      const isTranslator = values[0] instanceof HTMLElement && values[0].nodeName === "FONT";
      if (!isTranslator) restoreAround(this);
      return descriptor[slot].apply(this, values);
    }
    Object.defineProperty(Node.prototype, name, { ...descriptor, [slot]: guarded });
  }

  /** A page that nobody translates is left alone. */
  function guard() {
    if (isGuarding) return;
    isGuarding = true;
    restoreBefore("nodeValue", "set");
    for (const method of ["appendChild", "insertBefore", "removeChild"]) restoreBefore(method, "value");
  }

  const app = /** @type {Node} */ (document.getElementById("app"));
  new MutationObserver(remember).observe(app, { childList: true, subtree: true });
})();
