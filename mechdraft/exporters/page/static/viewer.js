// The 3D viewer of index.html and of the served page: shaded faces, dark edges, and hatched faces where a plane cuts.
// It knows nothing of either page's controls. Z is up, and lengths are in millimetres.

let THREE;
let OrbitControls;

/**
 * Makes a viewer on a canvas, or throws if the browser has no WebGL 2.
 *
 * `library` is NiceGUI's bundle of three.js, which each page loads in its own way. `outlook` is the first direction
 * from the model to the eye. The projection is parallel unless `perspective` is true.
 */
export function createViewer(library, canvas, { outlook, perspective = false }) {
  ({ THREE, OrbitControls } = library);
  return new Viewer(canvas, outlook, perspective);
}

const HIGHLIGHT = [1, 0.55, 0.1];
const FIELD_OF_VIEW = 30; // degrees
const KEY_MOVES = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] }; // pixels
const KEY_ZOOMS = { "+": 1.2, "=": 1.2, "-": 1 / 1.2 };
const RADIANS_PER_PIXEL = 0.008;

const HATCHING = {
  vertexShader: `
    uniform vec3 across;
    varying float phase;
    void main() {
      phase = dot((modelMatrix * vec4(position, 1)).xyz, across);
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1);
    }`,
  fragmentShader: `
    uniform vec3 colour;
    varying float phase;
    void main() {
      float stripe = 1.0 - smoothstep(0.2, 1.0, abs(fract(phase) - 0.5) / max(fwidth(phase), 1e-6));
      gl_FragColor = vec4(mix(colour, vec3(1), 0.25) * (1.0 - 0.3 * stripe), 1);
    }`,
};

const sizeOf = (box) => box.getSize(new THREE.Vector3());
const centreOf = (box) => box.getCenter(new THREE.Vector3());
const unitVector = (axis) => new THREE.Vector3().setComponent(axis, 1);
const boxAround = (things) => things.reduce((box, thing) => box.union(thing.box), new THREE.Box3());

function cornersOf({ min, max }) {
  return [0, 1, 2, 3, 4, 5, 6, 7].map(
    (bits) => new THREE.Vector3(bits & 1 ? max.x : min.x, bits & 2 ? max.y : min.y, bits & 4 ? max.z : min.z),
  );
}

/** The geometry and the materials that all instances of a part share. */
class Part {
  constructor(body, plane, pale) {
    const positions = new THREE.BufferAttribute(body.positions, 3);
    this.id = body.id;
    this.pale = pale;
    this.ownColour = body.colour;
    this.faces = new THREE.BufferGeometry()
      .setAttribute("position", positions)
      .setAttribute("normal", new THREE.BufferAttribute(body.normals, 3))
      .setIndex(new THREE.BufferAttribute(body.triangles, 1));
    this.faces.computeBoundingBox();
    this.edges = new THREE.BufferGeometry()
      .setAttribute("position", positions)
      .setIndex(new THREE.BufferAttribute(body.edges, 1));
    this.faceMaterial = new THREE.MeshPhongMaterial({
      clippingPlanes: [plane],
      specular: new THREE.Color(0.06, 0.06, 0.06),
      shininess: 40,
      polygonOffset: true, // so that the edges lie in front
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
    });
    this.edgeMaterial = new THREE.LineBasicMaterial({ clippingPlanes: [plane], fog: false });
    this.paint(this.ownColour);
  }

  paint(rgb) {
    const colour = this.faceMaterial.color.fromArray(rgb);
    if (this.pale) colour.lerp(new THREE.Color(1, 1, 1), 0.4);
    this.edgeMaterial.color.copy(colour).multiplyScalar(this.pale ? 0.6 : 0.15);
  }
}

/**
 * A part in one of its places.
 *
 * A line of sight passes through the cut face where it meets unequal numbers of front and back faces. The stencil
 * counts them, and a rectangle in the plane, the cap, is then painted where the count is not zero.
 */
class Instance {
  constructor(part, index, matrix, model) {
    this.part = part;
    this.index = index;
    this.model = model;
    this.solid = new THREE.Mesh(part.faces, part.faceMaterial);
    this.solid.matrixAutoUpdate = false;
    this.home = new THREE.Matrix4().fromArray(matrix);
    this.solid.matrix.copy(this.home);
    this.backFaces = new THREE.Mesh(part.faces, model.backCounter);
    this.frontFaces = new THREE.Mesh(part.faces, model.frontCounter);
    this.solid.add(new THREE.LineSegments(part.edges, part.edgeMaterial), this.backFaces, this.frontFaces);
    const hatching = new THREE.ShaderMaterial({
      ...HATCHING,
      uniforms: { colour: { value: part.faceMaterial.color }, across: { value: new THREE.Vector3() } },
      stencilWrite: true,
      stencilFunc: THREE.NotEqualStencilFunc,
    });
    this.cap = new THREE.Mesh(model.capGeometry, hatching);
    this.cap.onAfterRender = (renderer) => renderer.clearStencil();
    // Each instance has the stencil to itself, after all faces are drawn. An object's id is unique in the scene.
    this.backFaces.renderOrder = this.frontFaces.renderOrder = this.backFaces.id;
    this.cap.renderOrder = this.cap.id;
  }

  get box() {
    return this.part.faces.boundingBox.clone().applyMatrix4(this.solid.matrixWorld);
  }

  /** Puts the cap at `level` along `axis`, with stripes `spacing` apart. A null `level` means that nothing is cut. */
  placeCap(axis, level, spacing) {
    const box = this.box;
    const isCut = level !== null && box.min.getComponent(axis) < level && level < box.max.getComponent(axis);
    this.cap.visible = this.backFaces.visible = this.frontFaces.visible = isCut && this.solid.visible;
    if (!this.cap.visible) return;
    // The cap is a cube pressed flat, which needs no turning to suit the axis.
    this.cap.position.copy(centreOf(box).setComponent(axis, level)).sub(this.model.group.position);
    this.cap.scale.copy(sizeOf(box).setComponent(axis, 1e-6));
    const slope = this.index % 2 ? 1 : -1;
    const across = this.cap.material.uniforms.across.value;
    across.copy(unitVector((axis + 1) % 3)).addScaledVector(unitVector((axis + 2) % 3), slope).divideScalar(spacing);
  }

  /** Returns how far along a ray this instance is seen, as a face or as a cut face, or else Infinity. */
  distanceAlong(raycaster) {
    const plane = this.model.plane;
    const hits = raycaster.intersectObjects([this.solid, this.backFaces], false);
    const hit = hits.find(({ point }) => plane.distanceToPoint(point) > 0);
    if (!hit) return Infinity;
    return hit.object === this.solid ? hit.distance : (raycaster.ray.distanceToPlane(plane) ?? Infinity);
  }
}

/** One machine, or one part alone. Each model is cut by a plane of its own. */
class Model {
  constructor(bodies, pale) {
    this.pale = pale;
    this.group = new THREE.Group();
    this.plane = new THREE.Plane();
    this.capGeometry = new THREE.BoxGeometry();
    this.backCounter = this.stencilCounter(THREE.BackSide, THREE.IncrementWrapStencilOp);
    this.frontCounter = this.stencilCounter(THREE.FrontSide, THREE.DecrementWrapStencilOp);
    this.parts = bodies.map((body) => new Part(body, this.plane, pale));
    this.instances = bodies.flatMap((body, number) =>
      body.places.map(([index, matrix]) => new Instance(this.parts[number], index, matrix, this)),
    );
    this.instances.sort((one, other) => one.index - other.index);
    this.ownBox = new THREE.Box3();
    this.explodedBox = null;
    this.player = null;
    for (const { solid, cap, part } of this.instances) {
      this.group.add(solid, cap);
      const positions = part.faces.getAttribute("position");
      const point = new THREE.Vector3();
      for (let index = 0; index < positions.count; index++) {
        this.ownBox.expandByPoint(point.fromBufferAttribute(positions, index).applyMatrix4(solid.matrix));
      }
    }
  }

  stencilCounter(side, operation) {
    return new THREE.MeshBasicMaterial({
      side,
      clippingPlanes: [this.plane],
      colorWrite: false,
      depthTest: false,
      depthWrite: false,
      stencilWrite: true,
      stencilZPass: operation,
    });
  }

  get box() {
    return (this.explodedBox ?? this.ownBox).clone().translate(this.group.position);
  }

  /** The box of each instance in its place. */
  get homeBoxes() {
    return this.instances.map(({ part, home }) => part.faces.boundingBox.clone().applyMatrix4(home));
  }

  /** Moves each instance out of its place by the vector that has its index. */
  displace(offsets) {
    for (const { solid, home, index } of this.instances) {
      solid.matrix.makeTranslation(offsets[index]).multiply(home);
    }
  }

  /** The plane is nudged off any face that lies at a round size. */
  applyCut({ axis, side, share }, spacing) {
    const box = this.box;
    const depth = sizeOf(box).getComponent(axis) * (0.5 - share - 1e-4);
    const level = share ? centreOf(box).getComponent(axis) + side * depth : null;
    this.plane.set(unitVector(axis).multiplyScalar(-side), level === null ? 1e7 : side * level);
    for (const instance of this.instances) instance.placeCap(axis, level, spacing);
  }

  dispose() {
    this.player?.stop();
    this.group.removeFromParent();
    this.group.traverse((object) => {
      object.geometry?.dispose();
      object.material?.dispose();
    });
  }
}

class Viewer {
  #models = new Map();
  #hiddenIds = new Set();
  #highlightedId = null;
  #cut = { axis: 2, side: 1, share: 0 };
  #fittedDiagonal = 0;
  #pendingFrame = 0;
  #listeners = new AbortController();

  constructor(canvas, outlook, perspective) {
    this.canvas = canvas;
    // Multisampling lets specks of hidden edges through, so the canvas is drawn large and scaled down instead.
    this.renderer = new THREE.WebGLRenderer({ canvas, alpha: true, stencil: true, antialias: false });
    this.renderer.localClippingEnabled = true;
    this.renderer.outputColorSpace = THREE.LinearSRGBColorSpace; // colours are shaded as given, as on the parts list
    this.camera = perspective ? new THREE.PerspectiveCamera(FIELD_OF_VIEW) : new THREE.OrthographicCamera();
    this.camera.up.set(0, 0, 1);
    this.camera.position.fromArray(outlook);
    this.scene = new THREE.Scene().add(this.camera);
    this.scene.fog = new THREE.Fog(0x000000);
    this.#addLights();
    this.#addControls();
    this.resizeObserver = new ResizeObserver(() => this.#redraw());
    this.resizeObserver.observe(canvas);
    this.#listen("webglcontextrestored", () => this.#redraw());
  }

  /**
   * Shows `bodies` as the model called `name`, in place of any that has that name. No bodies remove the model.
   *
   * A body has an `id`, a `colour` (red, green and blue, from 0 to 1), `positions` and `normals` (Float32Array),
   * `triangles` and `edges` (Uint32Array), and `places`. Each place is the instance's index in the model and its
   * matrix, column after column. Pale models stand beside the others, along Y.
   */
  setModel(name, bodies, { pale = false } = {}) {
    this.#models.get(name)?.dispose();
    this.#models.delete(name);
    if (bodies.length) {
      const model = new Model(bodies, pale);
      this.#models.set(name, model);
      this.scene.add(model.group);
    }
    this.#arrangeModels();
    this.#redraw();
  }

  /** Returns the sizes along X, Y and Z of a model as it was set. */
  sizeOfModel(name) {
    return sizeOf(this.#models.get(name).ownBox).toArray();
  }

  /** Moves each instance of a model to the matrix that has its index. Matrices for another model are ignored. */
  pose(name, matrices) {
    const instances = this.#models.get(name)?.instances ?? [];
    if (instances.length !== matrices.length) return;
    this.#models.get(name).player?.seek(Infinity);
    for (const { solid, home, index } of instances) solid.matrix.copy(home.fromArray(matrices[index]));
    this.#redraw();
  }

  /** Returns the `OrderPlayer` of a model's stages. The view is fitted when the model comes apart or together. */
  order(name, stages, onChange) {
    const model = this.#models.get(name);
    model.player = new OrderPlayer(model, stages, (state) => {
      onChange(state);
      if (state.opened || state.closed) {
        this.#arrangeModels();
        this.fit();
      }
      this.#redraw();
    });
    return model.player;
  }

  /** Hides the parts that have these ids, in every model, and shows all others. */
  hide(ids) {
    this.#hiddenIds = new Set(ids);
    this.#redraw();
  }

  /** Paints the part with this id orange, or none if `id` is null. */
  highlight(id) {
    this.#highlightedId = id;
    this.#redraw();
  }

  /** Takes away a `share` of each model along `axis` (0, 1 or 2), beginning on its `side` (+1 or -1). */
  cut(axis, side, share) {
    this.#cut = { axis, side, share };
    this.#redraw();
  }

  /** Returns the side of the models, +1 or -1 along `axis`, that faces the eye. */
  nearSide(axis) {
    return this.#outlook.getComponent(axis) < -1e-3 ? -1 : 1;
  }

  /** Returns the id of the part that is seen at (x, y), in pixels from the canvas's top left corner, or null. */
  partAt(x, y) {
    this.#prepare();
    const raycaster = new THREE.Raycaster();
    const { clientWidth, clientHeight } = this.canvas;
    raycaster.setFromCamera(new THREE.Vector2((2 * x) / clientWidth - 1, 1 - (2 * y) / clientHeight), this.camera);
    let nearest = { id: null, distance: Infinity };
    for (const instance of this.#shownInstances) {
      const distance = instance.distanceAlong(raycaster);
      if (distance < nearest.distance) nearest = { id: instance.part.id, distance };
    }
    return nearest.id;
  }

  /** Brings the models into view, as seen from `outlook` or else from the present direction. */
  fit(outlook = this.#outlook.toArray()) {
    if (!this.#models.size) return;
    const { camera, controls } = this;
    const diagonal = sizeOf(this.#box).length();
    this.#prepare();
    controls.target.copy(centreOf(this.#box));
    const halfAngle = THREE.MathUtils.degToRad(FIELD_OF_VIEW / 2);
    const distance = diagonal / 2 / Math.sin(halfAngle) / Math.min(this.#aspect, 1);
    camera.position.fromArray(outlook).setLength(distance).add(controls.target);
    controls.minZoom = 1 / (4 * diagonal);
    controls.maxZoom = 2000 / diagonal;
    controls.update();
    if (camera.isOrthographicCamera) this.#frameShownParts();
    else if (this.#allModels.some((model) => model.explodedBox)) this.#approachShownParts();
    this.#fittedDiagonal = diagonal;
    this.#redraw();
  }

  /** Fits only if the models' size has changed by a tenth since the last fit, so that a small change keeps the view. */
  fitIfResized() {
    const ratio = sizeOf(this.#box).length() / this.#fittedDiagonal;
    if (Math.abs(Math.log(ratio)) >= 0.1) this.fit();
  }

  /** Frees the canvas's WebGL context, of which a browser allows only a few. */
  dispose() {
    for (const model of this.#allModels) model.player?.stop();
    cancelAnimationFrame(this.#pendingFrame);
    this.#listeners.abort();
    this.resizeObserver.disconnect();
    this.controls.dispose();
    this.renderer.dispose();
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }

  get #allModels() {
    return [...this.#models.values()];
  }

  get #box() {
    return boxAround(this.#allModels);
  }

  get #shownInstances() {
    return this.#allModels.flatMap((model) => model.instances).filter((instance) => instance.solid.visible);
  }

  get #outlook() {
    return this.camera.position.clone().sub(this.controls.target).normalize();
  }

  get #aspect() {
    return this.canvas.clientWidth / this.canvas.clientHeight || 1;
  }

  /** Half the height of what is seen at the point about which the view turns. */
  get #halfHeight() {
    if (this.camera.isOrthographicCamera) return 1 / this.camera.zoom;
    return this.controls.getDistance() * Math.tan(THREE.MathUtils.degToRad(FIELD_OF_VIEW / 2));
  }

  #listen(type, listener, options = {}) {
    this.canvas.addEventListener(type, listener, { ...options, signal: this.#listeners.signal });
  }

  /** The lamps move with the eye. They are brighter than needed, as the fog takes a part of their light. */
  #addLights() {
    const full = 1.3 * Math.PI;
    this.scene.add(new THREE.AmbientLight(0xffffff, 0.54 * full));
    const lamps = [
      { share: 0.5, direction: [-0.35, 0.6, 0.72] },
      { share: 0.2, direction: [0.8, -0.1, 0.55] },
    ];
    for (const { share, direction } of lamps) {
      const lamp = new THREE.DirectionalLight(0xffffff, share * full);
      lamp.position.fromArray(direction);
      this.camera.add(lamp, lamp.target);
    }
  }

  #addControls() {
    const controls = new OrbitControls(this.camera, this.canvas);
    this.controls = controls;
    controls.zoomToCursor = true;
    controls.cursorStyle = "grab";
    controls.addEventListener("change", () => this.#redraw());
    // One setting serves the wheel, which is slow by default, and a pinch, which must follow the fingers.
    this.#listen("wheel", (event) => (controls.zoomSpeed = event.ctrlKey ? 1 : 4), { capture: true, passive: true });
    this.#listen("pointerdown", () => {
      controls.zoomSpeed = 1;
      controls.rotateSpeed = (RADIANS_PER_PIXEL * this.canvas.clientHeight) / (2 * Math.PI); // whatever the height
    });
    this.#listen("keydown", (event) => this.#onKey(event));
  }

  #onKey(event) {
    const move = KEY_MOVES[event.key];
    const factor = KEY_ZOOMS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(move || factor)) return;
    event.preventDefault();
    if (factor) {
      this.controls.dollyOut(factor);
    } else if (event.shiftKey) {
      this.controls.pan(...move);
    } else {
      this.controls.rotateLeft(move[0] * RADIANS_PER_PIXEL);
      this.controls.rotateUp(move[1] * RADIANS_PER_PIXEL);
    }
  }

  #arrangeModels() {
    const taken = boxAround(this.#allModels.filter((model) => !model.pale));
    if (taken.isEmpty()) return;
    for (const model of this.#allModels.filter(({ pale }) => pale)) {
      model.group.position.y = taken.max.y + 0.12 * sizeOf(taken).y - model.ownBox.min.y;
      taken.union(model.box);
    }
  }

  /** Centres the parallel view on the parts that are shown, or on all if none is, and fills the canvas with them. */
  #frameShownParts() {
    const { camera, controls } = this;
    const shown = this.#shownInstances;
    const instances = shown.length ? shown : this.#allModels.flatMap((model) => model.instances);
    camera.updateMatrixWorld();
    const seen = new THREE.Box3();
    for (const { explodedBox, box } of this.#allModels) {
      if (explodedBox) for (const corner of cornersOf(box)) seen.expandByPoint(camera.worldToLocal(corner));
    }
    for (const { part, solid } of instances) {
      for (const corner of cornersOf(part.faces.boundingBox)) {
        seen.expandByPoint(corner.applyMatrix4(solid.matrixWorld).applyMatrix4(camera.matrixWorldInverse));
      }
    }
    const shift = camera.localToWorld(centreOf(seen)).sub(controls.target);
    controls.target.add(shift);
    camera.position.add(shift);
    camera.zoom = 1 / (0.59 * Math.max(sizeOf(seen).y, sizeOf(seen).x / this.#aspect));
    controls.update();
  }

  /** Brings the perspective view as near as it can come with every shown part in sight. */
  #approachShownParts() {
    const { camera, controls } = this;
    const slope = 0.85 * Math.tan(THREE.MathUtils.degToRad(FIELD_OF_VIEW / 2));
    camera.updateMatrixWorld();
    const corners = this.#shownInstances.flatMap(({ box }) => cornersOf(box));
    const spare = corners.reduce((least, corner) => {
      const { x, y, z } = camera.worldToLocal(corner);
      return Math.min(least, -z - Math.max(Math.abs(y), Math.abs(x) / this.#aspect) / slope);
    }, 0.5 * controls.getDistance());
    camera.translateZ(-spare);
    controls.update();
  }

  /** Brings the scene and the camera into step with all that has been asked for. */
  #prepare() {
    this.scene.updateMatrixWorld(true);
    const spacing = 2 ** Math.round(Math.log2((18 * this.#halfHeight) / (this.canvas.clientHeight || 1)));
    for (const model of this.#allModels) {
      for (const part of model.parts) part.paint(part.id === this.#highlightedId ? HIGHLIGHT : part.ownColour);
      for (const { solid, part } of model.instances) solid.visible = !this.#hiddenIds.has(part.id);
      model.applyCut(this.#cut, spacing);
    }
    if (this.#models.size) this.#setDepthRange();
  }

  #setDepthRange() {
    const { camera, scene } = this;
    const diagonal = sizeOf(this.#box).length();
    const depth = -centreOf(this.#box).applyMatrix4(camera.matrixWorldInverse).z;
    if (camera.isOrthographicCamera) {
      camera.left = -this.#aspect;
      camera.right = this.#aspect;
      camera.near = depth - diagonal;
    } else {
      camera.aspect = this.#aspect;
      camera.near = Math.max(depth - diagonal, diagonal / 100);
    }
    camera.far = Math.max(depth, 0) + diagonal;
    camera.updateProjectionMatrix();
    // A thin black fog makes what is further off darker, which tells parallel faces apart.
    scene.fog.near = depth - 1.7 * diagonal;
    scene.fog.far = depth + 3.8 * diagonal;
  }

  /** Draws once before the next frame, however often it is called. Nothing is drawn while nothing changes. */
  #redraw() {
    this.#pendingFrame ||= requestAnimationFrame(() => {
      this.#pendingFrame = 0;
      const { canvas, renderer } = this;
      const width = 2 * canvas.clientWidth;
      const height = 2 * canvas.clientHeight;
      if (!width || !height) return;
      if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
      this.#prepare();
      renderer.render(this.scene, this.camera);
    });
  }
}
