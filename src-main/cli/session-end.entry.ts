// The hidden window that Microsoft's page on SetConsoleCtrlHandler prescribes for a console program.
// It has a process of its own, because it must block while the command goes on to power down.
import { readSync, writeSync } from 'node:fs'
import koffi from 'koffi'

const WM_QUERYENDSESSION = 0x11
const WM_ENDSESSION = 0x16
const GWLP_WNDPROC = -4
/** The highest level open to a program: Windows asks it before it ends the command or its console. */
const FIRST_TO_END = 0x3ff
const MSG_BYTES = 48

const user32 = koffi.load('user32.dll')
const PROCEDURE = '(void *window, uint32_t message, uintptr_t wParam, intptr_t lParam)'
const WindowProcedure = koffi.pointer(koffi.proto(`intptr_t __stdcall WindowProcedure${PROCEDURE}`))
const defaultProcedure = user32.func(`intptr_t __stdcall DefWindowProcW${PROCEDURE}`)
const createWindow = user32.func(
  'void * __stdcall CreateWindowExW(int, str16, str16, int, int, int, int, int, void *, void *, void *, void *)'
)
const setProcedure = user32.func('__stdcall', 'SetWindowLongPtrW', 'intptr_t', [
  'void *',
  'int',
  WindowProcedure
])
const getMessage = user32.func('int __stdcall GetMessageW(void *, void *, int, int)')
const setReason = user32.func('int __stdcall ShutdownBlockReasonCreate(void *, str16)')
const clearReason = user32.func('int __stdcall ShutdownBlockReasonDestroy(void *)')
const setLevel = koffi
  .load('kernel32.dll')
  .func('int __stdcall SetProcessShutdownParameters(int, int)')

function onMessage(window: unknown, message: number, wParam: number, lParam: number): unknown {
  // Without a reason to show, Windows would wait only five seconds.
  if (message === WM_QUERYENDSESSION) setReason(window, 'Panelbench is powering the panel down.')
  if (message !== WM_ENDSESSION) return defaultProcedure(window, message, wParam, lParam)
  if (wParam) {
    writeSync(1, 'ending')
    // The command never writes, so this returns when it has ended.
    readSync(0, Buffer.alloc(1))
  }
  clearReason(window)
  return 0
}

setLevel(FIRST_TO_END, 0)
const window: unknown = createWindow(
  0,
  'STATIC',
  'Panelbench',
  0,
  0,
  0,
  0,
  0,
  null,
  null,
  null,
  null
)
setProcedure(window, GWLP_WNDPROC, koffi.register(onMessage, WindowProcedure))
// Windows calls the procedure from within this call. No posted message matters.
while (getMessage(Buffer.alloc(MSG_BYTES), null, 0, 0) > 0);
