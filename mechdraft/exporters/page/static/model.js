"use strict";
// The model's section of the page: it joins the list of parts, the views, the cut and the order to the viewer.

// Directions from the model to the eye. The view from the top leans by a hair, which keeps X pointing rightwards.
const OUTLOOKS = { fit: [0.416, -0.679, 0.605], front: [0, -1, 0], top: [0, -1e-6, 1] };

function connectPartsList(viewer) {
  const rows = [...byId("parts").children];
  const hideUnchecked = () => viewer.hide([...rows.keys()].filter((index) => !rows[index].control.checked));
  function checkAll(checked) {
    for (const row of rows) row.control.checked = checked;
    hideUnchecked();
  }
  rows.forEach((row, index) => {
    row.onmouseenter = () => viewer.highlight(index);
    row.onmouseleave = () => viewer.highlight(null);
  });
  byId("parts").onchange = hideUnchecked;
  byId("show_all").onclick = () => checkAll(true);
  byId("hide_all").onclick = () => checkAll(false);
  hideUnchecked();
}

function connectCut(viewer) {
  const slider = byId("cut");
  let cut = null;
  // A new cut opens the side that faces the eye.
  function moveCut() {
    const axis = Number(byId("axis").value);
    const share = slider.value / slider.max;
    const side = cut?.axis === axis ? cut.side : viewer.nearSide(axis);
    cut = share ? { axis, side } : null;
    byId("flip").disabled = !cut;
    viewer.cut(axis, side, share);
  }
  slider.oninput = byId("axis").onchange = moveCut;
  byId("flip").onclick = () => {
    cut.side = -cut.side;
    slider.value = Math.max(1, slider.max - slider.value);
    moveCut();
  };
  moveCut();
}

// The covers are parts of the order too, so they are shown when it begins.
function connectOrder(viewer, stages) {
  const slider = byId("assembled");
  if (!slider) return;
  const player = viewer.order("build", stages, ({ progress, text, opened }) => {
    slider.value = progress;
    byId("stage-text").textContent = text;
    if (opened) byId("show_all").click();
  });
  slider.oninput = () => player.seek(Number(slider.value));
  byId("play").onclick = () => player.toggle();
}

async function showModel() {
  const [library, { createViewer }, bodies, stages, meshes] = await Promise.all([
    importPacked("three"),
    importPacked("viewer"),
    unpack("bodies").json(),
    unpack("stages").json(),
    unpack("meshes").arrayBuffer(),
  ]);
  const viewer = createViewer(library, document.querySelector("#model canvas"), { outlook: OUTLOOKS.fit });
  viewer.controls.mouseButtons.MIDDLE = library.THREE.MOUSE.PAN;
  viewer.setModel("build", withMeshes(bodies, meshes));
  byId("model").classList.add("live");
  connectPartsList(viewer);
  connectCut(viewer);
  connectOrder(viewer, stages);
  for (const [id, outlook] of Object.entries(OUTLOOKS)) byId(id).onclick = () => viewer.fit(outlook);
  viewer.fit();
}

// The message that there is no viewer shows unless this succeeds, so it also serves where scripts are off.
byId("model").classList.add("loading");
showModel()
  .catch(console.warn)
  .finally(() => byId("model").classList.remove("loading"));
