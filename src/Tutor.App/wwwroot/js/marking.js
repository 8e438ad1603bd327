// Marking by keyboard, and remarks to reuse. A control names its key in data-key by the key's place on the keyboard,
// so that a Russian layout works alike.
const isTyping = (target) => target.matches("textarea, select, input:not([type=checkbox], [type=radio])");
let lastWritten = null;

document.addEventListener("focusin", (event) => {
  if (event.target.matches("textarea")) lastWritten = event.target;
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && isTyping(event.target)) event.target.blur();
  if (isTyping(event.target) || event.ctrlKey || event.altKey || event.metaKey || event.repeat) return;

  const code = { "+": "Equal", "-": "Minus" }[event.key] ?? `${event.shiftKey ? "Shift+" : ""}${event.code}`;
  const control = document.querySelector(`[data-key="${CSS.escape(code)}"]`);
  if (!control) return;

  event.preventDefault();
  if (control.matches("a, button")) control.click();
  else control.focus();
});

// A kept remark goes into the field that was written in last, or else into the remark on the whole sheet.
for (const button of document.querySelectorAll("#stock li button")) {
  button.addEventListener("click", () => {
    const field = lastWritten?.isConnected ? lastWritten : document.querySelector("[name=remark]");
    field.value = [field.value.trim(), button.textContent].filter(Boolean).join("\n");
    field.dispatchEvent(new Event("input", { bubbles: true }));
    field.scrollIntoView({ block: "nearest" });
  });
}
