// Shows a sheet's files one at a time: turns and zooms them, draws a PDF's pages, and places pins.
// A pin's place is measured on the page as it is stored, so turning and zooming never move it.
const viewer = document.getElementById("scans");
const scans = [...(viewer?.querySelectorAll(".scan") ?? [])];
const blankPin = viewer?.querySelector("template")?.content.firstElementChild;
const span = Number(viewer?.dataset.span);
const [zoomStep, mostZoom, pdfPixels] = [1.5, 6, 2200];
let shown;
let zoom = 1;

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const turnKey = (scan) => `turn:${scan.dataset.file}`;
const turnOf = (scan) => Number(turns[turnKey(scan)] ?? 0);

// A frame of another site may have no storage; a turn then lasts as long as the page.
let turns;
try {
  turns = localStorage;
} catch {
  turns = {};
}

// A folio takes the room of the turned page; its face is the page itself, with the pins.
function addFolio(scan, picture, ratio) {
  const [folio, face] = [element("div", { className: "folio" }), element("div", { className: "face" })];
  folio.style.setProperty("--ratio", ratio);
  face.append(picture);
  folio.append(face);
  scan.querySelector(".leaves").append(folio);
  return folio;
}

function drawPins(scan) {
  for (const marker of scan.querySelectorAll(".marker")) marker.remove();
  const faces = scan.querySelectorAll(".face");
  let fresh = 0;
  for (const remark of scan.querySelectorAll("[data-pin]")) {
    const [file, page, x, y] = remark.dataset.pin.split(":");
    const number = remark.dataset.number ?? `+${++fresh}`;
    remark.querySelector("span")?.setAttribute("data-number", number);
    const marker = element("span", { className: "marker", textContent: number });
    Object.assign(marker.style, { left: `${(100 * x) / span}%`, top: `${(100 * y) / span}%` });
    if (file === scan.dataset.file) faces[page - 1]?.append(marker);
    remark.onclick = () => marker.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

// A page is drawn when it first comes into view.
async function openPdf(scan) {
  const leaves = scan.querySelector(".leaves");
  const say = (textContent) => leaves.append(element("p", { className: "notice warn", textContent }));
  try {
    const pdfjs = await import(`${viewer.dataset.pdfjsUrl}pdf.min.mjs`);
    pdfjs.GlobalWorkerOptions.workerSrc = `${viewer.dataset.pdfjsUrl}pdf.worker.min.mjs`;
    const url = scan.querySelector("a[download]").href;
    const pdf = await pdfjs.getDocument({ url, isEvalSupported: false, disableRange: true }).promise;
    const count = Math.min(pdf.numPages, Number(viewer.dataset.mostPages));
    for (let number = 1; number <= count; number++) {
      const page = await pdf.getPage(number);
      const { width, height } = page.getViewport({ scale: 1 });
      const canvas = element("canvas");
      new IntersectionObserver(async (entries, observer) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;

        observer.disconnect();
        const viewport = page.getViewport({ scale: pdfPixels / Math.max(width, height) });
        Object.assign(canvas, { width: viewport.width, height: viewport.height });
        await page.render({ canvasContext: canvas.getContext("2d"), viewport }).promise;
        canvas.classList.add("ready");
      }).observe(addFolio(scan, canvas, width / height));
    }

    if (count < pdf.numPages) say(viewer.dataset.cut);
  } catch {
    say(viewer.dataset.unreadable);
  }
}

function layOut() {
  shown.style.setProperty("--zoom", zoom);
  shown.style.setProperty("--turn", `${turnOf(shown) * 90}deg`);
  shown.classList.toggle("sideways", turnOf(shown) % 2 === 1);
}

async function show(scan) {
  shown = scan;
  for (const other of scans) other.hidden = other !== scan;
  for (const tab of viewer.querySelectorAll("[data-shows]")) tab.ariaPressed = tab.dataset.shows === scan.id;
  layOut();
  if (scan.classList.contains("opened")) return;

  scan.classList.add("opened");
  const photo = scan.querySelector("img");
  if (photo) addFolio(scan, photo, photo.getAttribute("width") / photo.getAttribute("height"));
  else await openPdf(scan);
  drawPins(scan);
}

// Keeps the middle of the view in place.
function zoomBy(factor) {
  const [leaves, before] = [shown.querySelector(".leaves"), zoom];
  const middle = [leaves.scrollLeft + leaves.clientWidth / 2, leaves.scrollTop + leaves.clientHeight / 2];
  zoom = Math.min(mostZoom, Math.max(1 / zoomStep, zoom * factor));
  layOut();
  const [x, y] = middle.map((length) => (length * zoom) / before);
  leaves.scrollTo(x - leaves.clientWidth / 2, y - leaves.clientHeight / 2);
}

function pinAt(face, clientX, clientY) {
  const box = face.getBoundingClientRect();
  let [x, y] = [(clientX - box.left) / box.width, (clientY - box.top) / box.height];
  for (let turn = 0; turn < turnOf(shown); turn++) [x, y] = [y, 1 - x];
  const place = [x, y].map((share) => Math.round(span * Math.min(1, Math.max(0, share))));
  const code = [shown.dataset.file, [...shown.querySelectorAll(".face")].indexOf(face) + 1, ...place].join(":");
  for (const field of shown.querySelectorAll("textarea")) if (!field.value) field.closest("label").remove();
  if (!shown.querySelector(`label[data-pin="${code}"]`)) {
    const label = blankPin.cloneNode(true);
    label.dataset.pin = code;
    label.querySelector("textarea").name = `pin-${code}`;
    shown.querySelector(".pins").append(label);
  }

  drawPins(shown);

  // A plain focus would scroll the answers beside it too.
  const field = shown.querySelector(`label[data-pin="${code}"] textarea`);
  field.focus({ preventScroll: true });
  field.closest(".pins").scrollTop = field.closest(".pins").scrollHeight;
  if (field.getBoundingClientRect().bottom > innerHeight) field.scrollIntoView({ block: "nearest" });
}

function pinInTheMiddle() {
  const view = shown.querySelector(".leaves").getBoundingClientRect();
  const [x, y] = [view.left + view.width / 2, view.top + view.height / 2];
  const face = [...shown.querySelectorAll(".face")].findLast((one) => one.getBoundingClientRect().top <= y);
  if (face) pinAt(face, x, y);
}

const tools = {
  in: () => zoomBy(zoomStep),
  out: () => zoomBy(1 / zoomStep),
  next: () => show(scans[(scans.indexOf(shown) + 1) % scans.length]),
  pin: pinInTheMiddle,
  turn() {
    turns[turnKey(shown)] = (turnOf(shown) + 1) % 4;
    layOut();
  },
};

if (viewer) {
  viewer.querySelector(".scan-tools").hidden = false;
  viewer.addEventListener("click", (event) => {
    const { shows, does } = event.target.dataset;
    if (shows) show(document.getElementById(shows));
    tools[does]?.();
    if (blankPin && event.target.matches(".face")) pinAt(event.target, event.clientX, event.clientY);
  });

  const linked = () => scans.find((scan) => `#${scan.id}` === location.hash);
  addEventListener("hashchange", () => linked() && (show(linked()), viewer.scrollIntoView()));
  show(linked() ?? scans.find((scan) => scan.querySelector("textarea")) ?? scans[0]);
}
