// Runs in the system display's window. src-main/desktop/display/window.ts calls `window.pattern`.
{
  const canvases = [0, 1].map(() => document.body.appendChild(document.createElement('canvas')))
  Object.assign(document.documentElement.style, {
    background: '#000',
    cursor: 'none',
    overflow: 'hidden',
    height: '100%'
  })

  const imageOf = (base64) => {
    const rgb = atob(base64)
    const image = new ImageData(rgb.length / 3, 1)
    const rgba = image.data.fill(255)
    for (let from = 0, to = 0; from < rgb.length; from += 3, to += 4) {
      rgba[to] = rgb.charCodeAt(from)
      rgba[to + 1] = rgb.charCodeAt(from + 1)
      rgba[to + 2] = rgb.charCodeAt(from + 2)
    }
    return image
  }

  window.pattern = {
    /** Each change is a row's bytes and the lines that get it. */
    load(buffer, width, height, changes) {
      const canvas = canvases[buffer]
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height })
      const context = canvas.getContext('2d', { alpha: false })
      for (const [bytes, lines] of changes) {
        const image = imageOf(bytes)
        for (const y of lines) context.putImageData(image, 0, y)
      }
    },

    /** Resolves after the next paint, with whether the window has room for the whole picture. */
    async present(buffer) {
      for (const [index, canvas] of canvases.entries())
        Object.assign(canvas.style, {
          position: 'fixed',
          left: 0,
          top: 0,
          // One canvas pixel to one device pixel, whatever the desktop's scaling.
          width: `${canvas.width / devicePixelRatio}px`,
          height: `${canvas.height / devicePixelRatio}px`,
          imageRendering: 'pixelated',
          visibility: index === buffer ? 'visible' : 'hidden'
        })
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
      const { width, height } = canvases[buffer]
      const fits = (room, pixels) => Math.round(room * devicePixelRatio) >= pixels
      return fits(visualViewport.width, width) && fits(visualViewport.height, height)
    }
  }
}
