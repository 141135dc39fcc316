"use strict";
// The data that the page carries, as zlib streams in base 64.

const byId = (id) => document.getElementById(id);

function unpack(name) {
  const text = atob(byId(`data-${name}`).textContent);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")));
}

// The bodies as the viewer takes them, each with its index as its id. `Scene` in scene.py describes the layout.
function withMeshes(bodies, buffer) {
  let offset = 0;
  const take = (Type, count) => {
    const array = new Type(buffer, offset, count);
    offset += Math.ceil(array.byteLength / 4) * 4;
    return array;
  };
  return bodies.map((body, id) => {
    const steps = take(Uint16Array, 3 * body.vertices);
    const packedNormals = take(Int8Array, 4 * body.vertices);
    const indices = take(Uint32Array, 3 * body.triangles + 2 * body.edges);
    for (let index = 1; index < indices.length; index++) indices[index] += indices[index - 1];
    const positions = new Float32Array(steps.length);
    const normals = new Float32Array(steps.length);
    for (let vertex = 0; vertex < body.vertices; vertex++) {
      for (let axis = 0; axis < 3; axis++) {
        positions[3 * vertex + axis] = body.low[axis] + (body.size[axis] * steps[3 * vertex + axis]) / 0xffff;
        normals[3 * vertex + axis] = packedNormals[4 * vertex + axis] / 127;
      }
    }
    return {
      id,
      colour: body.colour,
      positions,
      normals,
      triangles: indices.subarray(0, 3 * body.triangles),
      edges: indices.subarray(3 * body.triangles),
      places: body.matrices.map((matrix, number) => [body.indices[number], matrix]),
    };
  });
}

// A module that the page carries. Unlike a file or a blob, a data address does not depend on the origin of the page.
async function importPacked(name) {
  return import(`data:text/javascript;charset=utf-8,${encodeURIComponent(await unpack(name).text())}`);
}
