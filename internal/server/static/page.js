// The page of "mizan serve". Text reaches the document only as text nodes, and
// every address is relative, so that the page works under any path.

const [input, error, words, vowelled, readings, forms] =
  ["input", "error", "words", "vowelled", "readings", "forms"].map((id) => document.getElementById(id));

// Features, in the order in which they are read out.

const featureNames = {
  Aspect: { Perf: "perfect", Imp: "imperfect" },
  Mood: { Ind: "indicative", Sub: "subjunctive", Jus: "jussive", Imp: "imperative" },
  Energetic: { Yes: "energetic" },
  Voice: { Act: "active", Pass: "passive" },
  Person: { 1: "1st", 2: "2nd", 3: "3rd" },
  Gender: { Masc: "masc.", Fem: "fem." },
  Number: { Sing: "sing.", Dual: "dual", Plur: "plur." },
  Case: { Nom: "nominative", Acc: "accusative", Gen: "genitive" },
  Definite: { Ind: "indefinite", Def: "definite", Cons: "construct" },
};

const sourceNames = { respelled: "respelt", revoweled: "vowels ignored", guess: "guessed" };

function describe(features = {}, names = Object.keys(featureNames)) {
  return names.map((name) => featureNames[name][features[name]]).filter(Boolean).join(" ");
}

// A layout names the table, the row and the column of a form.

const verbLayout = {
  table: (f) => describe(f, ["Voice"]),
  row: (f) => describe(f, ["Person", "Gender", "Number"]),
  column: (f) => describe(f, ["Energetic", "Mood"]) || "perfect",
};

const nominalLayout = {
  table: (f) => describe(f, ["Person", "Gender"]),
  row: (f) => describe(f, ["Number", "Case"]),
  column: (f) => describe(f, ["Definite"]),
};

// Elements.

function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value) node.setAttribute(name, value);
  }
  node.append(...children.filter(Boolean));
  return node;
}

const arabic = (...children) => element("bdi", { lang: "ar" }, ...children);
const note = (...children) => element("span", { class: "note" }, ...children);
const coloured = (segments) => segments.map((s) => element("span", { class: s.role }, s.text));

function percent(score) {
  if (score < 0.01) return "<1%";
  if (score > 0.99 && score < 0.99999) return ">99%";
  return `${Math.round(100 * score)}%`;
}

function makeCurrent(node, among) {
  among.querySelector(`${node.localName}[aria-current]`)?.removeAttribute("aria-current");
  node.setAttribute("aria-current", "true");
}

// Requests. Each step that the reader takes abandons the one before.

let currentStep = new AbortController();

async function step(show) {
  currentStep.abort();
  currentStep = new AbortController();
  const { signal } = currentStep;
  error.textContent = "";
  try {
    await show(signal);
  } catch (failure) {
    if (!signal.aborted) error.textContent = failure.message;
  }
}

// ask sends a batch of one item, and returns its result.
async function ask(route, request, signal) {
  const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request), signal };
  const response = await fetch(`v1/${route}`, options).catch(() => {
    throw new Error("The server does not answer.");
  });
  const answer = await response.json().catch(() => ({}));
  signal.throwIfAborted();
  if (!answer.results) throw new Error(answer.error ?? `The server answered with status ${response.status}.`);
  return answer.results[0];
}

// The text.

async function showText(signal) {
  const text = input.value;
  const { tokens } = await ask("tag", { texts: [text] }, signal).finally(() => {
    if (!signal.aborted) for (const part of [words, vowelled, readings, forms]) part.replaceChildren();
  });
  // Offsets count the bytes of UTF-8.
  const bytes = new TextEncoder().encode(text);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const typed = (start, end) => decoder.decode(bytes.subarray(start, end));
  let at = 0;
  let withVowels = "";
  let showFirst;
  for (const { word, start, end, analyses: [chosen] } of tokens) {
    if (word !== typed(start, end) || !/\p{Script=Arabic}/u.test(word) || !/\p{Letter}/u.test(word)) continue;
    const node = wordElement(chosen);
    const show = (signal) => showReadings(node, word, chosen, signal);
    node.addEventListener("click", () => step(show));
    showFirst ??= show;
    words.append(typed(at, start), node);
    withVowels += typed(at, start) + chosen.vocalized;
    at = end;
  }
  if (tokens.length > 0) words.append(typed(at));
  if (showFirst) vowelled.textContent = withVowels + typed(at);
  await showFirst?.(signal);
}

// A word is no <button>, which would stand outside the line's bidirectional order.
function wordElement(chosen) {
  const kind = chosen.source === "lexicon" ? "word" : "word unlisted";
  const node = element("span", { class: kind, role: "button", tabindex: "0", title: chosen.gloss }, ...coloured(chosen.segments));
  node.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    node.click();
  });
  return node;
}

// A word's readings, by lemma.

const lemmaKey = (a) => [a.lemma, a.pos, a.root].join("\t");

// The vowelled word is left out: in context it may end in a helping vowel.
const readingKey = (a) => JSON.stringify([lemmaKey(a), a.segments]);

async function showReadings(node, word, chosen, signal) {
  makeCurrent(node, words);
  const { tokens } = await ask("analyze", { texts: [word], pretokenized: true }, signal);
  const analyses = tokens[0].analyses;
  const inContext = analyses.find((a) => readingKey(a) === readingKey(chosen));
  const count = analyses.length === 1 ? "1 reading of" : `${analyses.length || "No"} readings of`;
  readings.replaceChildren(element("h2", {}, count, arabic(...coloured(chosen.segments))));
  forms.replaceChildren();
  let showChosen;
  for (const group of Map.groupBy(analyses, lemmaKey).values()) {
    const card = lemmaElement(group, inContext);
    const button = card.querySelector("button");
    const show = (signal) => showForms(button, group.includes(inContext) ? inContext : group[0], signal);
    button.addEventListener("click", async () => {
      await step(show);
      forms.firstChild?.scrollIntoView({ block: "nearest" });
    });
    if (!showChosen || group.includes(inContext)) showChosen = show;
    readings.append(card);
  }
  await showChosen?.(signal);
}

function lemmaElement(group, inContext) {
  const [first] = group;
  const facts = ["root", "pattern", "verb"].filter((name) => first[name]).map((name) => note(`${name} `, arabic(first[name])));
  return element("div", { class: "lemma" },
    element("button", { type: "button", title: "Show every form" },
      arabic(first.lemma),
      element("span", { class: "pos" }, first.pos),
      element("span", { class: "gloss" }, first.gloss),
      note(percent(group.reduce((sum, a) => sum + a.score, 0)))),
    element("p", {}, ...facts),
    element("ul", {}, ...group.map((a) => readingElement(a, a === inContext))));
}

function readingElement(a, isChosen) {
  const clitics = a.segments.filter((s) => s.role !== "stem").map((s) =>
    element("span", { class: `clitic ${s.role}` }, arabic(s.text), ` ${s.pos} ${describe(s.features, ["Person", "Gender", "Number"])}`));
  const remarks = [describe(a.features), sourceNames[a.source], isChosen && "chosen in context"];
  return element("li", { "aria-current": isChosen },
    arabic(a.vocalized),
    element("div", { class: "note" }, element("p", {}, remarks.filter(Boolean).join(" · ")), element("p", {}, ...clitics)),
    note(percent(a.score)));
}

// A lemma's tables.

async function showForms(button, reading, signal) {
  makeCurrent(button, readings);
  const isVerb = reading.pos === "VERB";
  const guess = reading.source === "guess";
  // The energetic comes only on request.
  const results = await Promise.all((isVerb ? [{}, { Energetic: "Yes" }] : [{}]).map((features) =>
    ask("generate", { lemmas: [{ lemma: reading.lemma, pos: reading.pos, features, guess }] }, signal)));
  const all = results.flatMap((result) => result.forms);
  const layout = isVerb ? verbLayout : nominalLayout;
  forms.replaceChildren(element("h2", {}, guess ? "Guessed forms of" : "Forms of", arabic(reading.lemma)));
  if (all.length === 0) forms.append(note("This word has no table."));
  for (const [caption, cells] of Map.groupBy(all, (form) => layout.table(form.features))) {
    forms.append(tableElement(caption, cells, layout, reading));
  }
}

function tableElement(caption, cells, layout, reading) {
  const columns = [...new Set(cells.map((form) => layout.column(form.features)))];
  const rows = [...Map.groupBy(cells, (form) => layout.row(form.features))].map(([name, row]) =>
    element("tr", {},
      element("th", { scope: "row" }, name),
      ...columns.map((column) => cellElement(row.filter((form) => layout.column(form.features) === column), reading))));
  return element("table", {},
    caption && element("caption", {}, caption),
    element("thead", {}, element("tr", {}, element("td", {}), ...columns.map((name) => element("th", { scope: "col" }, name)))),
    element("tbody", {}, ...rows));
}

function cellElement(variants, reading) {
  const isRead = variants.some((form) => describe(form.features) === describe(reading.features));
  return element("td", { lang: "ar", dir: "rtl", "aria-current": isRead }, [...new Set(variants.map((form) => form.form))].join(" / "));
}

let typing;
input.addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(() => step(showText), 200);
});
step(showText);
