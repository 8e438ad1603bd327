// The steps of a launch and of a registration that hand something back to the platform.
document.getElementById("answer")?.submit();

document.getElementById("registered")?.addEventListener("click", () =>
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*"));

// A choice that is made in the new window reaches the platform only from this frame.
document.getElementById("window")?.addEventListener("click", async (event) => {
  const address = event.currentTarget.dataset.relayUrl;
  const until = Date.now() + 2 * 60 * 60 * 1000;
  let state = { waits: true };
  while (state.waits && Date.now() < until) {
    await new Promise((resolve) => setTimeout(resolve, 1500));
    state = await fetch(address).then((response) => response.json()).catch(() => state);
    state.waits ??= true;
  }
  if (!state.answer) return;
  const form = document.getElementById("relayed");
  form.action = state.address;
  form.elements.JWT.value = state.answer;
  form.submit();
}, { once: true });
