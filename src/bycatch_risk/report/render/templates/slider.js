// Shows the stop that the slider points at. Every figure was computed and worded by the run.
const box = document.getElementById("slider");
const tracks = JSON.parse(box.dataset.tracks);
const symbols = JSON.parse(box.dataset.symbols);
const [choice, slider] = [box.querySelector("select"), box.querySelector("input")];

function element(name, className, ...children) {
  const made = Object.assign(document.createElement(name), { className });
  made.append(...children);
  return made;
}

function showStop() {
  const stop = tracks[choice.selectedIndex].stops[Math.round(slider.value / slider.step)];
  box.querySelector("output").textContent = stop.deaths.text;
  slider.setAttribute("aria-valuetext", stop.spoken);
  const marks = stop.marks.map((mark) => {
    const symbol = element("b", "", symbols[mark.tone]);
    symbol.setAttribute("aria-hidden", "true");
    return element("li", `mark ${mark.tone}`, symbol, mark.text);
  });
  box.querySelector(".marks").replaceChildren(...marks);
  const cells = (row) => row.map((text) => element("td", "number", text));
  box.querySelector("tbody").replaceChildren(...stop.rows.map((row) => element("tr", "", ...cells(row))));
}

function showTrack() {
  const { stops, start, notes } = tracks[choice.selectedIndex];
  slider.step = stops[1].deaths.value;
  slider.max = stops.at(-1).deaths.value;
  slider.value = stops[start].deaths.value;
  box.querySelector(".note").textContent = notes.join(" ");
  showStop();
}

choice.addEventListener("change", showTrack);
slider.addEventListener("input", showStop);
showTrack();
box.hidden = false;
