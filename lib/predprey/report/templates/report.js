const form = document.getElementById("filters");
const claims = [...document.querySelectorAll(".claim")];
const texts = claims.map((claim) => claim.textContent.toLowerCase());
const unfolded = new Set();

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
  // A list of claims unfolds what holds them, and the page is as it was afterwards.
  if (listing) {
    for (const fold of document.querySelectorAll("details.group:not([open])")) {
      unfolded.add(fold);
      fold.open = true;
    }
  } else {
    for (const fold of unfolded) fold.open = false;
    unfolded.clear();
  }
  document.body.classList.toggle("filtered", listing);
  const shown = claims.filter((claim) => !claim.hidden).length;
  document.getElementById("count").textContent = `${shown} of ${claims.length} claims`;
}

function followLink() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return;
  if (target.closest("[hidden]") || target.matches(".filtered .item")) {
    form.reset();
    filter();
  }
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target.scrollIntoView();
}

function markPlace() {
  const links = [...document.querySelectorAll("#contents a")];
  const here = links.findLast((link) => {
    const place = document.getElementById(link.hash.slice(1));
    return link.offsetParent && !place.hidden && place.getBoundingClientRect().top < innerHeight / 4;
  });
  for (const link of links) link.ariaCurrent = link === here ? "location" : null;
}

// The gallery borrows each picture, so that the file holds it once.
for (const card of document.querySelectorAll(".card")) {
  const picture = document.getElementById(card.hash.slice(1)).querySelector("img");
  if (picture) card.querySelector(".thumb").append(Object.assign(new Image(), { src: picture.src, alt: "" }));
}

form.hidden = false;
form.addEventListener("input", filter);
form.addEventListener("change", filter);
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", followLink);
addEventListener("click", (event) => event.target.closest("a")?.hash === location.hash && followLink());
addEventListener("scroll", markPlace, { passive: true });
filter();
followLink();
