// Suggest fluids while typing, as an ARIA combobox. The server does all of the matching.
for (const input of document.querySelectorAll("[data-suggest]")) {
  const list = Object.assign(document.createElement("ul"), { id: `${input.id}-list`, className: "suggestions" });
  let active = -1;
  let latest = 0;
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", "Fluids");
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  input.after(list);

  const highlight = (place) => {
    active = place;
    [...list.children].forEach((item, index) => item.setAttribute("aria-selected", index === place));
    if (place < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", list.children[place].id);
  };

  const show = (matches) => {
    latest += 1; // a reply that is still on its way is now out of date
    list.replaceChildren(...matches.slice(0, 8).map((match, index) => {
      const item = Object.assign(document.createElement("li"), { id: `${list.id}-${index}` });
      const kind = Object.assign(document.createElement("small"), { textContent: match.class ?? "chemistry not known" });
      item.setAttribute("role", "option");
      item.dataset.name = match.name;
      item.append(match.name, " ", kind);
      return item;
    }));
    list.hidden = !matches.length;
    input.setAttribute("aria-expanded", !list.hidden);
    highlight(-1);
  };

  const choose = (item) => {
    input.value = item.dataset.name;
    show([]);
  };

  input.addEventListener("input", async () => {
    if (input.value.trim().length < 2) return show([]);
    highlight(-1);
    const mine = ++latest;
    const reply = await fetch(`/api/fluids?${new URLSearchParams({ query: input.value })}`)
      .then((response) => response.json())
      .catch(() => ({}));
    if (mine === latest) show(reply.matches ?? []);
  });
  input.addEventListener("keydown", (event) => {
    const count = list.children.length;
    if (event.key === "Escape") return show([]);
    if (event.key === "ArrowDown" && count) highlight((active + 1) % count);
    else if (event.key === "ArrowUp" && count) highlight(active > 0 ? active - 1 : count - 1);
    else if (event.key === "Enter" && active >= 0) choose(list.children[active]);
    else return;
    event.preventDefault();
  });
  input.addEventListener("blur", () => show([]));
  list.addEventListener("mousedown", (event) => {
    event.preventDefault();
    const item = event.target.closest("li");
    if (item) choose(item);
  });
  show([]);
}

// Keep empty fields out of an answer's address.
for (const form of document.querySelectorAll("form:not([method])")) {
  form.addEventListener("formdata", ({ formData }) => {
    const filled = [...formData].filter(([, text]) => text.trim());
    if (!filled.length) return;
    for (const name of new Set(formData.keys())) formData.delete(name);
    for (const [name, text] of filled) formData.append(name, text);
  });
}
