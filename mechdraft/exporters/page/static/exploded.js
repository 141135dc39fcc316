// The order of assembly as an exploded view. It is appended to viewer.js, and shares that module's names.
// `stages_of` in viewer_model.py describes the stages.

const SECONDS_PER_STAGE = 1.2;
const GAP_SHARE = 0.025; // of the model's diagonal, between two parts that wait on one way

/** Returns how far a box must go along a unit vector to be past every obstacle that it meets on the way. */
function clearance(box, away, obstacles) {
  let distance = 0;
  for (const obstacle of obstacles) {
    let [enters, leaves] = [-Infinity, Infinity];
    for (let axis = 0; axis < 3; axis++) {
      const speed = away.getComponent(axis);
      const near = obstacle.min.getComponent(axis) - box.max.getComponent(axis);
      const far = obstacle.max.getComponent(axis) - box.min.getComponent(axis);
      if (Math.abs(speed) > 1e-6) {
        enters = Math.max(enters, Math.min(near / speed, far / speed));
        leaves = Math.min(leaves, Math.max(near / speed, far / speed));
      } else if (near > -0.01 || far < 0.01) {
        leaves = -Infinity;
      }
    }
    if (enters < leaves) distance = Math.max(distance, leaves);
  }
  return distance;
}

/**
 * Returns each stage's moves. A move is some instances and the legs of their way in.
 *
 * A group waits on its own way, just beyond all that goes in before it, so nothing waits inside anything else.
 */
function explode(stages, boxes, gap) {
  const waiting = boxes.map((box) => box.clone());
  const takenByOrder = new Map();
  return stages.map(({ way, groups, order }) => {
    if (!takenByOrder.has(order)) takenByOrder.set(order, []);
    const taken = takenByOrder.get(order);
    const [approach, ...further] = way.map((move) => new THREE.Vector3(...move));
    return groups.map((indices) => {
      const own = indices.map((index) => waiting[index]);
      const legs = [];
      if (approach) {
        const shift = further.reduce((sum, leg) => sum.sub(leg), new THREE.Vector3());
        const box = boxAround(own.map((each) => ({ box: each }))).translate(shift);
        const away = approach.clone().normalize().negate();
        const distance = clearance(box, away, taken) + gap;
        legs.push(away.clone().multiplyScalar(-distance), ...further);
        for (const each of own) each.translate(shift).translate(away.clone().multiplyScalar(distance));
      }
      taken.push(...own.map((each) => each.clone()));
      return { indices, legs };
    });
  });
}

/** Returns the vector from its place to a group that has gone a `share` of its way. */
function stillToGo(legs, share) {
  const offset = new THREE.Vector3();
  let gone = share * legs.reduce((sum, leg) => sum + leg.length(), 0);
  for (const leg of legs) {
    offset.addScaledVector(leg, Math.min(1, Math.max(0, gone / leg.length())) - 1);
    gone -= leg.length();
  }
  return offset;
}

/** Moves a model through its stages. Progress runs from 0, all apart, to the count of the stages, all together. */
class OrderPlayer {
  #frame = 0;
  #moves = null;

  /** `onChange` gets the progress, the present stage's text, and whether the model has just `opened` or `closed`. */
  constructor(model, stages, onChange) {
    this.model = model;
    this.stages = stages;
    this.onChange = onChange;
    this.progress = stages.length;
  }

  /** Stops playing, and shows this progress. */
  seek(progress) {
    this.stop();
    this.#show(progress);
  }

  /** Pauses, or plays on; from the beginning if the model is whole. */
  toggle() {
    if (this.#frame) return this.stop();
    const first = this.progress < this.stages.length ? this.progress : 0;
    const began = performance.now();
    const advance = () => {
      this.#show(first + (performance.now() - began) / 1000 / SECONDS_PER_STAGE);
      this.#frame = this.progress < this.stages.length ? requestAnimationFrame(advance) : 0;
    };
    advance();
  }

  stop() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  #offsets(progress) {
    const offsets = this.model.instances.map(() => new THREE.Vector3());
    this.#moves.forEach((moves, number) => {
      const share = Math.min(1, Math.max(0, progress - number));
      for (const { indices, legs } of moves) {
        const offset = stillToGo(legs, share);
        for (const index of indices) offsets[index].add(offset);
      }
    });
    return offsets;
  }

  #show(progress) {
    const { model, stages } = this;
    this.progress = Math.min(progress, stages.length);
    const isApart = this.progress < stages.length;
    const opened = isApart && !this.#moves;
    const closed = !isApart && Boolean(this.#moves);
    if (opened) {
      const boxes = model.homeBoxes;
      this.#moves = explode(stages, boxes, GAP_SHARE * sizeOf(model.ownBox).length());
      const apart = this.#offsets(0).map((offset, index) => ({ box: boxes[index].translate(offset) }));
      model.explodedBox = boxAround(apart);
    }
    if (this.#moves) model.displace(this.#offsets(this.progress));
    if (closed) this.#moves = model.explodedBox = null;
    const number = Math.floor(this.progress);
    const text = isApart ? `${number + 1}/${stages.length}. ${stages[number].text}` : "";
    this.onChange({ progress: this.progress, text, opened, closed });
  }
}
