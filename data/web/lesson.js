/* Shows a lesson one position at a time. Without this script it is a plain page of all its stops.
 *
 * The program has already played the lesson, and numbered the positions that Next goes through.
 * Each part of the page carries the first and the last position at which it shows. */

/**
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
const all = (selector) => Array.from(document.querySelectorAll(selector));
/** @param {HTMLElement} part */
const first = (part) => Number(part.dataset.first);
/** @param {HTMLElement} part */
const last = (part) => Number(part.dataset.last);

const parts = all("[data-first]");
const stops = all(".stop");
const [back, counter, reveal, next, voice] = ["back", "position", "reveal", "next", "voice"].map(
  (id) => all(`#${id}`)[0]
);
const end = last(stops[stops.length - 1]);
let position = -1;

/** @param {HTMLElement} part */
const shows = (part) => first(part) <= position && position <= last(part);

/** The answer of the present stop, unless it has none or shows it already. */
function findAnswer() {
  return all(".stop:not(.elsewhere) .answer.elsewhere")[0];
}

/**
 * A disabled button would lose the keyboard's focus, so it is only marked as such.
 * @param {HTMLElement} button
 * @param {boolean} enabled
 */
function enable(button, enabled) {
  button.setAttribute("aria-disabled", String(!enabled));
}

/** @param {number} wanted */
function show(wanted) {
  const before = parts.filter(shows);
  position = wanted;
  for (const part of parts) part.classList.toggle("elsewhere", !shows(part));
  counter.textContent = `${stops.findIndex(shows) + 1}/${stops.length}`;
  enable(back, position > 0);
  enable(reveal, findAnswer() !== undefined);
  enable(next, position < end);
  return parts.filter((part) => shows(part) && !before.includes(part));
}

/**
 * Moves there, brings what is new into sight, and has a screen reader say it.
 * @param {number} wanted
 */
function go(wanted) {
  if (wanted < 0 || wanted > end || wanted === position) return;
  const fresh = show(wanted);
  const news = all(".news").filter(
    (text) => !text.closest(".elsewhere") && fresh.some((part) => part.contains(text))
  );
  voice.textContent = news.map((text) => text.textContent).join("\n");
  const stop = stops.filter(shows)[0];
  if (fresh.includes(stop)) {
    window.scrollTo(0, 0);
    history.replaceState(null, "", `#${stop.id}`);
  } else if (news.length > 0) {
    news[0].scrollIntoView({ block: "nearest" });
  }
}

/** As in the program, an earlier stop comes as it opens, so that going back reveals nothing. */
function findPrevious() {
  const stop = stops.find((other) => last(other) === position - 1);
  return stop ? first(stop) : position - 1;
}

/** The first position of the stop that the address names, so that reloading keeps the stop. */
function findLinked() {
  return first(stops.find((stop) => `#${stop.id}` === location.hash) || stops[0]);
}

back.addEventListener("click", () => go(findPrevious()));
next.addEventListener("click", () => go(position + 1));
reveal.addEventListener("click", () => {
  const answer = findAnswer();
  if (answer) go(first(answer));
});
window.addEventListener("hashchange", () => go(findLinked()));

document.addEventListener("keydown", (event) => {
  /** @type {Record<string, number | undefined>} */
  const targets = {
    ArrowLeft: findPrevious(),
    PageUp: findPrevious(),
    ArrowRight: position + 1,
    PageDown: position + 1,
    Home: 0,
    End: first(stops[stops.length - 1]),
  };
  const target = targets[event.key];
  const scrollsTable = event.key.startsWith("Arrow") && all(".table:focus").length > 0;
  if (target === undefined || scrollsTable) return;
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  go(target);
});

for (const answer of all(".answer")) answer.setAttribute("open", "");
document.body.classList.add("playing");
all(".bar")[0].hidden = false;
reveal.hidden = all(".answer").length === 0;
show(findLinked());
