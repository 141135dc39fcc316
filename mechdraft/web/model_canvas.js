// The Vue component behind `ModelCanvas`: it fetches the meshes and hands them to the viewer that index.html also uses.

const OUTLOOK = [-1, -1.15, 0.6];

// `_meshes` in the pipeline's preview module describes the layout.
function shareIn(buffer) {
  let offset = 4 + new DataView(buffer).getUint32(0, true);
  const { bodies: descriptions, stages } = JSON.parse(new TextDecoder().decode(buffer.slice(4, offset)));
  const take = (Type, count) => {
    const array = new Type(buffer, offset, count);
    offset += array.byteLength;
    return array;
  };
  const bodies = descriptions.map(({ id, colour, places, sizes }) => ({
    id,
    colour,
    positions: take(Float32Array, sizes[0]),
    normals: take(Float32Array, sizes[1]),
    triangles: take(Uint32Array, sizes[2]),
    edges: take(Uint32Array, sizes[3]),
    places: Object.entries(places).map(([index, matrix]) => [Number(index), matrix]),
  }));
  return { bodies, stages };
}

export default {
  template: `
    <div>
      <canvas ref="canvas" :key="attempt" v-show="!failed" tabindex="0" role="img" :aria-label="label"
        @dblclick="pick" @webglcontextlost="onContextChange" @webglcontextrestored="onContextChange"></canvas>
      <div v-if="failed" class="no-viewer">
        <p>{{ missingText }}</p>
        <q-btn flat no-caps color="primary" :label="retryText" @click="restart" />
      </div>
      <div v-if="stageCount && !failed" class="order">
        <p v-if="stageText" aria-live="polite">{{ stageText }}</p>
        <q-btn flat dense no-caps color="primary" :label="playText" data-action="play" @click="player.toggle()" />
        <input type="range" min="0" :max="stageCount" step="any" :value="progress" :aria-label="orderText"
          :title="orderText" data-control="assembled" @input="player.seek(Number($event.target.value))" />
      </div>
    </div>`,
  props: { label: String, missingText: String, retryText: String, orderText: String, playText: String },
  emits: ["ready", "pick", "apart"],
  data: () => ({ failed: false, attempt: 0, stageCount: 0, progress: 0, stageText: "" }),

  mounted() {
    this.start();
  },

  unmounted() {
    this.stop();
  },

  // Until the viewer has started, the server's calls do nothing. It repeats them on "ready".
  methods: {
    async start() {
      try {
        const [library, { createViewer }] = await Promise.all([import("/three.js"), import("/viewer.js")]);
        if (!this.$refs.canvas) return; // the page was laid out anew meanwhile
        this.viewer = createViewer(library, this.$refs.canvas, { outlook: OUTLOOK, perspective: true });
      } catch (error) {
        console.warn(error);
        this.failed = true;
        return;
      }
      this.newestUrls = {};
      this.$emit("ready");
    },

    stop() {
      this.viewer?.dispose();
      this.viewer = null;
    },

    async restart() {
      this.stop();
      this.failed = false;
      this.attempt += 1; // a new key makes a new canvas, as one that has lost its context gives no other
      await this.$nextTick();
      await this.start();
    },

    onContextChange(event) {
      if (event.target === this.$refs.canvas) this.failed = event.type === "webglcontextlost";
    },

    async load(name, urls) {
      const viewer = this.viewer;
      if (!viewer) return;
      this.newestUrls[name] = urls;
      const answers = await Promise.all(urls.map((url) => fetch(url)));
      const buffers = await Promise.all(answers.map((answer) => answer.arrayBuffer()));
      const superseded = viewer !== this.viewer || urls !== this.newestUrls[name];
      if (superseded || !answers.every((answer) => answer.ok)) return;
      const shares = buffers.map(shareIn);
      viewer.setModel(name, shares.flatMap((share) => share.bodies), { pale: name === "kept" });
      viewer.fitIfResized();
      if (name !== "current") return;
      this.$el.dataset.size = viewer.sizeOfModel(name).map(Math.round);
      this.connectOrder(shares.flatMap((share) => share.stages));
    },

    connectOrder(stages) {
      this.stageCount = this.progress = stages.length;
      this.stageText = "";
      this.player = this.viewer.order("current", stages, ({ progress, text, opened }) => {
        this.progress = progress;
        this.stageText = text;
        if (opened) this.$emit("apart");
      });
    },

    showCurrent(urls) {
      this.loading = this.load("current", urls);
    },

    showKept(urls) {
      this.load("kept", urls);
    },

    async pose(matrices) {
      await this.loading;
      if (!this.viewer) return;
      this.viewer.pose("current", matrices);
      this.$el.dataset.poses = 1 + Number(this.$el.dataset.poses ?? 0);
    },

    hide(ids) {
      this.viewer?.hide(ids);
    },

    cut(axis, share) {
      this.viewer?.cut(axis, this.viewer.nearSide(axis), share);
    },

    fit() {
      this.viewer?.fit();
    },

    pick(event) {
      const id = this.viewer?.partAt(event.offsetX, event.offsetY);
      if (id) this.$emit("pick", id);
    },
  },
};
