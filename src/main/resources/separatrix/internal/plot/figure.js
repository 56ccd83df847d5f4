// Replaces the still inside the element with this id by a live plot, if plotly.js can be had.
async (id, spec) => {
  const inflate = base64 => {
    const bytes = Uint8Array.from(atob(base64), c => c.charCodeAt(0));
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw")));
  };
  const unpack = async ({packed, origin, step}) => {
    const values = [];
    let level = 0, code = 0, shift = 0;
    for (const byte of new Uint8Array(await inflate(packed).arrayBuffer())) {
      code |= (byte & 127) << shift;
      shift += 7;
      if (byte < 128) {
        level += (code >>> 1) ^ -(code & 1);
        values.push(level < 0 ? null : origin + level * step);
        code = shift = 0;
      }
    }
    return values;
  };
  // Hiding "define" keeps the library from handing itself to a module loader.
  const run = source => {
    const module = {};
    new Function("module", "exports", "define", source)(module, {});
    return module.exports;
  };
  const find = async () => {
    const embedded = document.getElementById("separatrix-plotly");
    if (embedded) return run(await inflate(embedded.textContent).text());
    const jupyter = document.getElementById("jupyter-config-data");
    const base = jupyter ? JSON.parse(jupyter.textContent).baseUrl : document.body.dataset.baseUrl;
    if (base) {
      const reply = await fetch(base + "kernelspecs/separatrix/plotly.min.js");
      if (!reply.ok) throw new Error("the separatrix kernel is not installed");
      return run(await reply.text());
    }
    // An exported notebook has no server, but the file may lie beside it.
    const amd = window.define?.amd;
    if (amd) window.define.amd = undefined;
    await new Promise(done => document.head.append(
        Object.assign(document.createElement("script"), {src: "plotly.min.js", onload: done, onerror: done})));
    if (amd) window.define.amd = amd;
    if (!window.Plotly) throw new Error("no plotly.min.js beside this page");
    return window.Plotly;
  };
  let Plotly;
  try {
    Plotly = await (window.separatrixPlotly ??= find());
  } catch (error) {
    delete window.separatrixPlotly;
    return console.info("Separatrix shows a still image: " + error.message);
  }
  // JupyterLab may run this before the output is in the page, and may show one output twice.
  let frame;
  while (!(frame = [...document.querySelectorAll(`[data-plot="${id}"]:not([data-taken])`)].pop())) {
    if ((spec.waits = (spec.waits ?? 0) + 1) > 100) return;
    await new Promise(done => setTimeout(done, 100));
  }
  frame.dataset.taken = "";
  const still = frame.querySelector("img");
  const solid = spec.data.some(trace => /3d|surface/.test(trace.type));
  if (solid && still && !(window.separatrixWebGl ??= !!document.createElement("canvas").getContext("webgl"))) return;
  for (const trace of spec.data) {
    for (const key in trace) if (trace[key]?.packed) trace[key] = await unpack(trace[key]);
  }
  if (!frame.offsetWidth) {
    await new Promise(shown => new ResizeObserver(() => frame.offsetWidth && shown()).observe(frame));
  }
  const target = frame.appendChild(document.createElement("div"));
  if (!spec.layout.height) target.style.height = still ? "450px" : "96vh";
  const show = live => {
    target.style.display = live ? "" : "none";
    if (still) still.style.display = live ? "none" : "";
  };
  try {
    await Plotly.newPlot(target, spec.data, spec.layout,
        {responsive: true, displaylogo: false, typesetMath: false, ...spec.config});
    show(true);
    // A browser keeps only so many WebGL contexts, and takes back the oldest.
    if (still) target.on("plotly_webglcontextlost", () => show(false));
    if (spec.events) new Function("Plotly", "target", spec.events)(Plotly, target);
    frame.dataset.live = "";
  } catch (error) {
    show(false);
    console.error(error);
  }
}
