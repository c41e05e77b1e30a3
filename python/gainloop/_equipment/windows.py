"""The ways in which Windows ends a process without a signal, and its coarse timer."""

from __future__ import annotations

import contextlib
import ctypes
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from ctypes import c_int, c_size_t, c_ssize_t, c_uint, c_void_p, wintypes
from typing import Any

from gainloop._errors import warn

_CTRL_BREAK, _CTRL_CLOSE, _CTRL_LOGOFF, _CTRL_SHUTDOWN = 1, 2, 5, 6
_WM_DESTROY, _WM_CLOSE, _WM_ENDSESSION = 0x02, 0x10, 0x16
_WM_LOOP_ENDED = 0x8000  # the first number that is free for a program's own messages
_GWLP_WNDPROC = -4
_MESSAGE = (c_void_p, c_uint, c_size_t, c_ssize_t)  # the window, the kind and two parameters
_WINDOW_TIMEOUT = 5.0  # seconds; Ctrl-C cannot cut a wait for a thread short on Windows

_ctypes: Any = ctypes  # for the names that it has only on Windows
_is_ending = threading.Event()


@contextlib.contextmanager
def ending_guard(make_safe: Callable[[], None]) -> Iterator[None]:
    """A context in which another thread calls `make_safe` before Windows ends the process.

    From then on, entering or leaving it raises SystemExit. The script must not go on to another
    loop in the moment that it has left.
    """

    def on_ending() -> None:
        _is_ending.set()
        make_safe()

    with _console_handler(on_ending), _hidden_window(on_ending):
        if not _is_ending.is_set():
            yield
    if _is_ending.is_set():
        raise SystemExit(1)


@contextlib.contextmanager
def fine_timer() -> Iterator[None]:
    """Before Python 3.11, a sleep lasts a multiple of 15.6 ms unless the process asks for less."""
    with contextlib.ExitStack() as stack:
        if sys.version_info < (3, 11):
            winmm = _ctypes.WinDLL("winmm")
            winmm.timeBeginPeriod(1)
            stack.callback(winmm.timeEndPeriod, 1)
        yield


@contextlib.contextmanager
def _console_handler(on_ending: Callable[[], None]) -> Iterator[None]:
    """Windows calls the handler in a new thread, and ends the process when it returns."""

    def handle(event: int) -> bool:
        # A loop in the main thread has its own handler for Ctrl-Break, and so may the user.
        is_fatal_break = event == _CTRL_BREAK and _has_default_action("SIGBREAK")
        if is_fatal_break or event in (_CTRL_CLOSE, _CTRL_LOGOFF, _CTRL_SHUTDOWN):
            on_ending()
        return False  # The other handlers run as usual.

    handler = _ctypes.WINFUNCTYPE(c_int, c_uint)(handle)
    set_handler = _ctypes.WinDLL("kernel32").SetConsoleCtrlHandler
    if not set_handler(handler, True):
        _warn_of_no_guard("the console is closed")
    try:
        yield
    finally:
        set_handler(handler, False)


def _has_default_action(name: str) -> bool:
    return signal.getsignal(getattr(signal, name)) == signal.SIG_DFL


@contextlib.contextmanager
def _hidden_window(on_ending: Callable[[], None]) -> Iterator[None]:
    """A process that has loaded user32.dll, as Python has, learns of a log-off or a shutdown only
    through a window."""
    user32, windows, is_ready = _user32(), [], threading.Event()

    def receive(window: int, message: int, first: int, second: int) -> int:
        if message == _WM_ENDSESSION and first:  # 0 means that the shutdown was cancelled
            on_ending()
        elif message == _WM_CLOSE:  # taskkill sends it, and the guard must outlast the loop
            return 0
        elif message == _WM_LOOP_ENDED:
            user32.DestroyWindow(c_void_p(window))
        elif message == _WM_DESTROY:
            user32.PostQuitMessage(0)
        return int(user32.DefWindowProcW(window, message, first, second))

    def serve() -> None:
        procedure = _ctypes.WINFUNCTYPE(c_ssize_t, *_MESSAGE)(receive)
        window = user32.CreateWindowExW(0, "STATIC", "gainloop", 0, 0, 0, 0, 0, *[None] * 4)
        if window:
            user32.set_window_value(window, _GWLP_WNDPROC, procedure)
            windows.append(window)
        is_ready.set()
        message = ctypes.byref(wintypes.MSG())
        while window and user32.GetMessageW(message, None, 0, 0) > 0:
            user32.DispatchMessageW(message)

    thread = threading.Thread(target=serve, name="gainloop-window", daemon=True)
    thread.start()
    try:
        if not (is_ready.wait(_WINDOW_TIMEOUT) and windows):
            _warn_of_no_guard("Windows logs off or shuts down")
        yield
    finally:
        for window in windows:
            user32.PostMessageW(window, _WM_LOOP_ENDED, 0, 0)
            thread.join(_WINDOW_TIMEOUT)


def _user32() -> Any:
    """A copy of our own, so that these declarations change no other package's."""
    user32 = _ctypes.WinDLL("user32")
    user32.CreateWindowExW.restype = c_void_p
    user32.DefWindowProcW.restype = c_ssize_t
    user32.DefWindowProcW.argtypes = user32.PostMessageW.argtypes = _MESSAGE
    is_64_bit = sys.maxsize > 2**32
    user32.set_window_value = user32.SetWindowLongPtrW if is_64_bit else user32.SetWindowLongW
    user32.set_window_value.argtypes = (c_void_p, c_int, c_void_p)
    return user32


def _warn_of_no_guard(case: str) -> None:
    warn(f"The safe input will not be written if {case}. Stop the loop yourself before that.")
