addEventListener("DOMContentLoaded", () => {
  for (const element of document.querySelectorAll(".separatrix-formula")) {
    const text = element.textContent;
    const dollars = text.match(/^\${0,2}/)[0].length;
    katex.render(text.slice(dollars, text.length - dollars), element,
        {displayMode: dollars !== 1, throwOnError: false, strict: false});
  }
});
