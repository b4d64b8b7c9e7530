import { describe, expect, it } from 'vitest'
import { restorePlace } from '@main/desktop/window-place'

const DESK = { x: 0, y: 0, width: 1920, height: 1040 }
const SECOND = { x: 1920, y: 0, width: 1920, height: 1080 }
const onSecond = { x: 2000, y: 50, width: 1300, height: 800, maximized: true }

describe("the window's place", () => {
  it('is where it was', () => {
    expect(restorePlace(onSecond, [DESK, SECOND])).toEqual(onSecond)
  })

  it('is not on a monitor that has gone, nor read from a damaged file', () => {
    const fresh = { width: 1440, height: 900, maximized: false }
    expect(restorePlace(onSecond, [DESK])).toEqual(fresh)
    expect(restorePlace({ x: 'left', width: null }, [DESK])).toEqual(fresh)
  })

  it('fills a small screen', () => {
    const laptop = { x: 0, y: 0, width: 1366, height: 728 }
    expect(restorePlace({}, [laptop])).toEqual({ width: 1366, height: 728, maximized: true })
  })
})
