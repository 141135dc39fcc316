// Puts mechdraft's meshes into a NiceGUI scene: the present machine, and a kept one beside it.
import { THREE } from "nicegui-scene";

const views = new WeakMap();
const OUTLOOK = new THREE.Vector3(-1, -1.15, 0.6).normalize();

export function using(id, action) {
  const host = getElement(id);
  if (!host?.controls) return; // the server calls again when the scene has started
  if (!views.has(host.scene)) views.set(host.scene, new View(host));
  action(views.get(host.scene));
}

function* bodiesIn(buffer) {
  let at = 4 + new DataView(buffer).getUint32(0, true);
  for (const body of JSON.parse(new TextDecoder().decode(buffer.slice(4, at)))) {
    const [vertices, normals, triangles, edges] = body.sizes.map((size, index) => {
      const array = new (index < 2 ? Float32Array : Uint32Array)(buffer, at, size);
      at += 4 * size;
      return new THREE.BufferAttribute(array, index < 2 ? 3 : 1);
    });
    const faces = new THREE.BufferGeometry().setAttribute("position", vertices).setAttribute("normal", normals);
    const lines = new THREE.BufferGeometry().setAttribute("position", vertices);
    yield { ...body, faces: faces.setIndex(triangles), lines: lines.setIndex(edges) };
  }
}

class Machine extends THREE.Group {
  plane = new THREE.Plane();
  items = [];
  insides = [];

  constructor(buffers, pale) {
    super();
    const shared = { clippingPlanes: [this.plane] };
    const ink = new THREE.LineBasicMaterial({ ...shared, color: pale ? 0x8a929a : 0x20262c });
    for (const body of buffers.flatMap((buffer) => [...bodiesIn(buffer)])) {
      const color = new THREE.Color().setRGB(...body.colour, THREE.SRGBColorSpace);
      if (pale) color.lerp(new THREE.Color(0xffffff), 0.35);
      const behind = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
      const skin = new THREE.MeshLambertMaterial({ ...shared, ...behind, color });
      // Through the cut one sees a solid's far faces from within; drawn flat, they pass for the cut face.
      const inside = new THREE.MeshBasicMaterial({ ...shared, color: color.clone().multiplyScalar(0.55), side: THREE.BackSide });
      this.insides.push(inside);
      for (const [index, matrix] of Object.entries(body.places)) {
        const item = new THREE.Mesh(body.faces, skin).add(new THREE.Mesh(body.faces, inside), new THREE.LineSegments(body.lines, ink));
        Object.assign(item, { name: body.id, matrixAutoUpdate: false }).matrix.fromArray(matrix);
        this.add((this.items[index] = item));
      }
    }
    this.updateMatrixWorld(true);
    this.box = new THREE.Box3().setFromObject(this, true);
  }

  get placedBox() {
    return this.box.clone().translate(this.position);
  }

  dispose() {
    this.removeFromParent();
    this.traverse((each) => (each.geometry?.dispose(), each.material?.dispose()));
  }
}

class View {
  machines = {};
  turns = {};
  hidden = new Set();
  section = [1, 0];
  stale = true;

  constructor(host) {
    this.host = host;
    const { scene, camera, renderer } = host;
    scene.clear();
    const lamp = new THREE.DirectionalLight(0xffffff, 2.1);
    lamp.position.set(-0.4, 0.7, 1);
    scene.add(new THREE.AmbientLight(0xffffff, 1.3), camera.add(lamp, lamp.target));
    renderer.localClippingEnabled = true;
    // The scene asks for every frame; only those that differ are drawn.
    const draw = renderer.render.bind(renderer);
    let last;
    renderer.render = () => {
      const { width, height } = renderer.domElement;
      const now = [...camera.position, ...camera.quaternion, width, height].map((value) => Math.round(1e4 * value)).join();
      if (this.stale || now !== last) draw(scene, camera);
      [this.stale, last] = [false, now];
    };
    host.text_renderer.render = host.text3d_renderer.render = () => {}; // there is no text in the scene
    new ResizeObserver(() => requestAnimationFrame(() => (this.stale = true))).observe(host.$el);
    host.$el.addEventListener("dblclick", (event) => this.pick(event));
  }

  async load(role, urls) {
    const turn = (this.turns[role] = {});
    const answers = await Promise.all(urls.map((url) => fetch(url)));
    const buffers = await Promise.all(answers.map((answer) => answer.arrayBuffer()));
    if (turn !== this.turns[role] || !answers.every((answer) => answer.ok)) return; // a newer model has been asked for
    this.machines[role]?.dispose();
    delete this.machines[role];
    if (urls.length) this.host.scene.add((this.machines[role] = new Machine(buffers, role === "kept")));
    const { now, kept } = this.machines;
    if (now && kept) {
      const gap = 0.12 * now.box.getSize(new THREE.Vector3()).y;
      kept.position.y = now.box.max.y + gap - kept.box.min.y;
    }
    const size = this.whole().getSize(new THREE.Vector3()).length();
    if (!(Math.abs(Math.log(size / this.fitted)) < 0.1)) this.fit();
    this.refresh();
    if (role === "now") this.host.$el.dataset.size = now.box.getSize(new THREE.Vector3()).round().toArray();
  }

  show(urls) {
    this.loading = this.load("now", urls);
  }

  keep(urls) {
    this.load("kept", urls);
  }

  async pose(matrices) {
    await this.loading;
    const items = this.machines.now?.items ?? [];
    if (items.length === matrices.length) items.forEach((item, index) => item.matrix.fromArray(matrices[index]));
    this.machines.now?.updateMatrixWorld(true);
    this.host.$el.dataset.poses = 1 + Number(this.host.$el.dataset.poses ?? 0);
    this.stale = true;
  }

  hide(ids) {
    this.hidden = new Set(ids);
    this.refresh();
  }

  cut(axis, share) {
    this.section = [axis, share];
    this.refresh();
  }

  whole() {
    return Object.values(this.machines).reduce((box, machine) => box.union(machine.placedBox), new THREE.Box3());
  }

  fit() {
    if (this.whole().isEmpty()) return;
    const { camera, controls } = this.host;
    const { center, radius } = this.whole().getBoundingSphere(new THREE.Sphere());
    const outlook = this.fitted ? camera.position.clone().sub(controls.target).normalize() : OUTLOOK;
    const distance = radius / Math.sin(THREE.MathUtils.degToRad(camera.fov / 2)) / Math.min(camera.aspect, 1);
    camera.position.copy(center).addScaledVector(outlook, distance);
    Object.assign(camera, { near: radius / 10, far: radius * 60 }).updateProjectionMatrix();
    controls.target.copy(center);
    this.fitted = 2 * radius;
  }

  // The side that is cut away is the one towards the camera.
  refresh() {
    const [axis, share] = this.section;
    const way = Math.sign(this.host.camera.position.clone().sub(this.host.controls.target).getComponent(axis)) || 1;
    for (const machine of Object.values(this.machines)) {
      const [low, high] = [machine.placedBox.min, machine.placedBox.max].map((corner) => corner.getComponent(axis));
      const level = way > 0 ? high - share * (high - low) : low + share * (high - low);
      machine.plane.set(new THREE.Vector3().setComponent(axis, -way), share ? way * level : 1e7);
      machine.insides.forEach((material) => (material.visible = share > 0));
      machine.items.forEach((item) => (item.visible = !this.hidden.has(item.name)));
    }
    this.stale = true;
  }

  pick(event) {
    const { clientWidth, clientHeight } = this.host.$el;
    const ray = new THREE.Raycaster();
    ray.setFromCamera({ x: (2 * event.offsetX) / clientWidth - 1, y: 1 - (2 * event.offsetY) / clientHeight }, this.host.camera);
    const items = Object.values(this.machines).flatMap((machine) => machine.items.filter((item) => item.visible));
    const hit = ray.intersectObjects(items, false).find(({ object, point }) => object.parent.plane.distanceToPoint(point) > 0);
    if (hit) this.host.$emit("hide", hit.object.name);
  }
}
