"use strict";

const TONES = { P: "", G: "good", N: "notice", B: "bad", H: "heading" };

function add(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

// Cells without a number come last, whichever way a column of numbers is sorted.
function sortRows(rows, column, numeric, direction) {
  const names = new Intl.Collator("en", { numeric: true });
  const key = (text) => (numeric ? parseFloat(text.replaceAll(",", "")) : text);
  const compare = numeric
    ? (a, b) => isNaN(a) - isNaN(b) || direction * (a - b) || 0
    : (a, b) => direction * names.compare(a, b);
  return rows
    .map((row) => [key(row[column].slice(1)), row])
    .sort((a, b) => compare(a[0], b[0]))
    .map((pair) => pair[1]);
}

// Gives a long table a search box, sorting and pages. Its rows are parsed on first use.
function page(holder) {
  const body = holder.querySelector("tbody");
  const headings = [...holder.querySelectorAll("th")];
  const size = body.rows.length;
  const lines = holder.querySelector("template").content.textContent.split("\n");
  const bar = add(holder, "div", { className: "pager" });
  holder.querySelector(".scroll").before(bar);
  const search = add(bar, "input", { type: "search", placeholder: "Find", ariaLabel: "Find rows" });
  const back = add(bar, "button", { textContent: "Previous" });
  const next = add(bar, "button", { textContent: "Next" });
  const position = add(bar, "span");
  let rows;
  let first = 0;

  function showPosition(count) {
    const last = Math.min(count, first + size);
    position.textContent = count ? `Rows ${first + 1} to ${last} of ${count}` : "No rows match";
    back.disabled = first === 0;
    next.disabled = last === count;
  }

  function allRows() {
    return (rows ??= lines.map((line) => line.split("\t")));
  }

  function showFrom(start) {
    const wanted = search.value.trim().toLowerCase();
    const matches = (cell, i) =>
      !headings[i].classList.contains("n") && cell.slice(1).toLowerCase().includes(wanted);
    const found = wanted ? allRows().filter((row) => row.some(matches)) : allRows();
    first = start;
    body.replaceChildren();
    for (const row of found.slice(first, first + size)) {
      const line = add(body, "tr", { className: row[0][0] === "H" ? "heading" : "" });
      row.forEach((cell, i) => {
        const className = `${headings[i].className} ${TONES[cell[0]]}`;
        add(line, "td", { className, textContent: cell.slice(1) });
      });
    }
    showPosition(found.length);
  }

  search.oninput = () => showFrom(0);
  back.onclick = () => showFrom(first - size);
  next.onclick = () => showFrom(first + size);
  headings.forEach((heading, column) => {
    heading.onclick = () => {
      const rising = heading.ariaSort !== "ascending";
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", rising ? "ascending" : "descending");
      rows = sortRows(allRows(), column, heading.classList.contains("n"), rising ? 1 : -1);
      showFrom(0);
    };
  });
  showPosition(lines.length);
}

// Zooms and pans all drawings of a group together.
function link(group) {
  const drawings = [...group.querySelectorAll("svg")];
  const whole = drawings.length ? drawings[0].getAttribute("viewBox").split(" ").map(Number) : [];
  let view = whole;
  const show = (box) => {
    view = box[2] >= whole[2] ? whole : box;
    drawings.forEach((drawing) => drawing.setAttribute("viewBox", view.join(" ")));
  };
  for (const drawing of drawings) {
    drawing.onwheel = (event) => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(drawing.getScreenCTM().inverse());
        const k = event.deltaY < 0 ? 0.8 : 1.25;
        show([at.x - k * (at.x - view[0]), at.y - k * (at.y - view[1]), k * view[2], k * view[3]]);
      }
    };
    drawing.onpointermove = (event) => {
      if (event.buttons === 1) {
        const scale = drawing.getScreenCTM().a;
        show([view[0] - event.movementX / scale, view[1] - event.movementY / scale, view[2], view[3]]);
      }
    };
    drawing.ondblclick = () => show(whole);
    const figure = drawing.parentElement;
    figure.querySelector("figcaption")?.addEventListener("click", () => figure.classList.toggle("enlarged"));
  }
}

document.querySelectorAll(".paged").forEach(page);
document.querySelectorAll(".linked").forEach(link);
addEventListener("beforeprint", () => document.querySelectorAll(".printed > details").forEach((part) => (part.open = true)));
