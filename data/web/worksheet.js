/* Says which of a worksheet's answers are right. The program has worked them out: each field
 * carries its own as data-answer, unless the sheet has no key. The form carries the translated
 * verdicts. */

/** @typedef {"right" | "wrong" | "unsimplified" | "unreadable" | "empty"} Verdict */

/**
 * The number digits / 10^places × √radicand. It is exact, as a side can have 19 digits.
 * @typedef {{digits: bigint, places: number, radicand: bigint}} Value
 */

const form = document.forms[0];
const problems = Array.from(form.querySelectorAll(".problem"));

/**
 * The values that a text can mean: 7.2 or 7,2; 2√13, 2 sqrt 13 or 2*sqrt(13). There are two if it
 * is like 1,250, whose comma may also separate the thousands.
 * @param {string} text
 * @returns {Value[]}
 */
function read(text) {
  const tight = text
    .replace(/(\d)[\s'’](?=\d{3}(?!\d))/g, "$1")
    .replace(/\s*(?:[*×·]\s*)?(?:√|sqrt)\s*(?:\(\s*(\d+)\s*\)|(\d+))/i, "√$1$2");
  const ungrouped = tight.replace(/^[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*(?!\d)/, (groups) =>
    groups.replace(/\D/g, "")
  );
  const values = [];
  for (const reading of new Set([tight, ungrouped])) {
    const match = /^(?=.*\d)(\d*)(?:[.,](\d*))?(?:√(\d+))?$/.exec(reading);
    if (!match) continue;
    const [, whole, fraction = "", radicand = "1"] = match;
    values.push({
      digits: BigInt(whole + fraction || "1"),
      places: fraction.length,
      radicand: BigInt(radicand),
    });
  }
  return values;
}

/**
 * Compares their squares, each multiplied by the other's denominator.
 * @param {Value} one
 * @param {Value} other
 */
function equal(one, other) {
  /** @type {(value: Value, places: number) => bigint} */
  const square = (value, places) =>
    value.digits * value.digits * value.radicand * BigInt("1" + "00".repeat(places));
  return square(one, other.places) === square(other, one.places);
}

/**
 * In lower case, with the wide characters of East Asian keyboards as ASCII. Normalising all of the
 * text would turn 5² into 52.
 * @param {string} text
 */
function fold(text) {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC")).trim().toLowerCase();
}

/**
 * What was typed, without a "c =" before it or the sheet's unit after it.
 * @param {string} typed
 */
function strip(typed) {
  const unit = fold(form.dataset.unit || "");
  const text = fold(typed).replace(/^[a-z]?\s*[=≈]\s*/, "");
  return /\D/.test(unit) && text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text;
}

/**
 * @param {HTMLInputElement} field
 * @returns {Verdict}
 */
function judgeField(field) {
  if (field.type === "radio") return field.dataset.answer === field.value ? "right" : "wrong";
  if (field.value.trim() === "") return "empty";
  const [answer] = read(field.dataset.answer || "");
  const readings = read(strip(field.value));
  if (readings.length === 0) return "unreadable";
  const match = readings.find((reading) => equal(reading, answer));
  if (!match) return "wrong";
  return match.radicand === answer.radicand ? "right" : "unsimplified";
}

/**
 * A problem is right if all its fields are. Otherwise it has the verdict of the first that is not.
 * @param {Element} problem
 * @returns {Verdict}
 */
function judge(problem) {
  const fields = Array.from(problem.querySelectorAll("input")).filter(
    (field) => field.type !== "radio" || field.checked
  );
  const verdicts = fields.map(judgeField);
  fields.forEach((field, i) => {
    field.setAttribute("aria-invalid", String(verdicts[i] !== "right" && verdicts[i] !== "empty"));
  });
  if (fields.length === 0) return "empty";
  return verdicts.find((verdict) => verdict !== "right") || "right";
}

/**
 * @param {Element} problem
 * @param {Verdict} [verdict] none takes back the one that shows
 */
function tell(problem, verdict) {
  for (const line of problem.querySelectorAll(".verdict")) {
    line.textContent = (verdict && form.dataset[verdict]) || "";
    line.classList.toggle("right", verdict === "right");
  }
}

/** @param {string} text */
function tellScore(text) {
  for (const score of form.querySelectorAll("#score")) score.textContent = text;
}

/** @param {Element} problem */
function forget(problem) {
  tell(problem);
  tellScore("");
  for (const field of problem.querySelectorAll("input")) field.removeAttribute("aria-invalid");
}

/**
 * Types √ at the field's cursor, since few keyboards have it.
 * @param {HTMLInputElement} field
 */
function typeRoot(field) {
  field.setRangeText("√", field.selectionStart || 0, field.selectionEnd || 0, "end");
  field.focus();
}

const hasKey = form.querySelector("[data-answer]") !== null;

for (const problem of problems) {
  problem.addEventListener("input", () => forget(problem));
  for (const field of problem.querySelectorAll("input")) {
    field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      if (hasKey) tell(problem, judge(problem));
    });
  }
  for (const button of problem.querySelectorAll("button")) {
    button.hidden = false;
    button.addEventListener("click", () => {
      typeRoot(problem.querySelectorAll("input")[0]);
      forget(problem);
    });
  }
}

/* Sending the form would reload the page and lose what was typed. */
form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!hasKey) return;
  const verdicts = problems.map(judge);
  problems.forEach((problem, i) => tell(problem, verdicts[i]));
  const count = verdicts.filter((verdict) => verdict === "right").length;
  tellScore((form.dataset.score || "").replace("#", String(count)));
});

for (const part of form.querySelectorAll(".bar")) part.removeAttribute("hidden");
