"use strict";
// The sheets' thumbnails, and the window in which one is enlarged.

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
const wheelFactor = (event) => Math.exp(-clamp(event.deltaY * (event.deltaMode ? 30 : 1), -200, 200) * 0.002);

async function showSheets() {
  const figures = [...document.querySelectorAll("#sheets figure")];
  const [dialog, paper] = [document.querySelector("#sheets dialog"), byId("paper")];
  const picture = paper.firstElementChild;
  const drawings = await unpack("drawings").json();
  const addresses = drawings.map((svg) => URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })));
  let current = 0;
  let scale = 1;

  // The point at (x, y) in the window stays in its place.
  function zoom(factor, x = paper.clientWidth / 2, y = paper.clientHeight / 2) {
    const before = scale;
    scale = clamp(scale * factor, 1, 12);
    const [left, top] = [(paper.scrollLeft + x) * (scale / before) - x, (paper.scrollTop + y) * (scale / before) - y];
    picture.style.width = picture.style.height = `${100 * scale}%`;
    paper.scrollTo(left, top);
  }

  function enlarge(index) {
    current = (index + figures.length) % figures.length;
    picture.src = addresses[current];
    picture.alt = figures[current].querySelector("img").alt;
    byId("caption").replaceChildren(...figures[current].querySelector("figcaption").cloneNode(true).children);
    if (!dialog.open) dialog.showModal();
    if (!dialog.querySelector("button:focus")) byId("close").focus(); // the caption's links are replaced
    zoom(0);
  }

  figures.forEach((figure, index) => {
    figure.querySelector("img").src = addresses[index];
    figure.querySelector("button").onclick = () => enlarge(index);
  });
  byId("previous").onclick = () => enlarge(current - 1);
  byId("next").onclick = () => enlarge(current + 1);
  byId("zoom_in").onclick = () => zoom(1.5);
  byId("zoom_out").onclick = () => zoom(1 / 1.5);
  byId("close").onclick = () => dialog.close();
  dialog.onkeydown = (event) => {
    const id = { ArrowLeft: "previous", ArrowRight: "next", "+": "zoom_in", "=": "zoom_in", "-": "zoom_out" }[event.key];
    if (id && !(event.ctrlKey || event.metaKey || event.altKey)) byId(id).click();
  };
  const onWheel = (event) => {
    event.preventDefault();
    const { left, top } = paper.getBoundingClientRect();
    zoom(wheelFactor(event), event.clientX - left, event.clientY - top);
  };
  paper.addEventListener("wheel", onWheel, { passive: false });
  picture.onpointermove = (event) => {
    if (event.pointerType === "mouse" && event.buttons) paper.scrollBy(-event.movementX, -event.movementY);
  };
}

if (document.getElementById("sheets")) showSheets();
