// A sign-in card's QR code has the personal code after "#", a part of an address that no server or log ever sees.
"use strict";

function takeCode() {
  const code = /^#code=(\d{16})$/.exec(location.hash)?.[1];
  if (!code) return;

  history.replaceState(null, "", location.pathname + location.search);
  const field = document.querySelector("[name=code]");
  field.value = code.match(/\d{4}/g).join(" ");
  field.form.querySelector("button").focus();
}

addEventListener("hashchange", takeCode);
takeCode();
