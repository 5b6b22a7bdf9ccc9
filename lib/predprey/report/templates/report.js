const form = document.getElementById("filters");
const claims = [...document.querySelectorAll(".claim")];
const texts = claims.map((claim) => claim.textContent.toLowerCase());

function filter() {
  const { text, ...choices } = Object.fromEntries(new FormData(form));
  const wanted = text.trim().toLowerCase();
  const chosen = Object.entries(choices).filter(([, value]) => value);
  // A paper alone keeps its figures and equations. Anything more asks for a list of claims.
  const listing = wanted !== "" || chosen.some(([name]) => name !== "paper");
  claims.forEach((claim, i) => {
    claim.hidden = !texts[i].includes(wanted) || chosen.some(([name, value]) => claim.dataset[name] !== value);
  });
  for (const group of document.querySelectorAll(".group")) {
    const emptied = listing || (chosen.length > 0 && group.matches(".paper"));
    group.hidden = emptied && !group.querySelector(".claim:not([hidden])");
  }
  document.body.classList.toggle("filtered", listing);
  const shown = claims.filter((claim) => !claim.hidden).length;
  document.getElementById("count").textContent = `${shown} of ${claims.length} claims`;
}

function followLink() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return;
  if (target.closest("[hidden]")) {
    form.reset();
    filter();
  }
  if (target.matches(".claim")) target.open = true;
  target.scrollIntoView();
}

form.hidden = false;
form.addEventListener("input", filter);
form.addEventListener("change", filter);
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", followLink);
filter();
followLink();
