"""Sends this process the events with which Windows ends one. Elsewhere it stands in for Windows.

Importing it changes the process for good, so only a test's own subprocess may.
"""

import ctypes
import os
import queue
import signal
import sys
import threading
from unittest import mock

from gainloop import _system

CONSOLE_EVENTS = {"ctrl-c": 0, "break": 1, "close": 2, "logoff": 5, "shutdown": 6}
WM_DESTROY, WM_CLOSE, WM_ENDSESSION = 0x02, 0x10, 0x16
KILLED = 9  # the exit status of a process that was still alive when its handlers had returned


class Windows:
    def __init__(self):
        self.kernel32, self.user32 = ctypes.WinDLL("kernel32"), ctypes.WinDLL("user32")
        self.kernel32.CreateThread.restype = self.user32.FindWindowExW.restype = ctypes.c_void_p

    def console_event(self, number):
        """As the console does, start a thread at the routine that calls the handlers."""
        routine = ctypes.WinDLL("kernelbase").CtrlRoutine
        thread = self.kernel32.CreateThread(None, None, routine, ctypes.c_void_p(number), 0, None)
        self.kernel32.WaitForSingleObject(ctypes.c_void_p(thread), 30_000)

    def windows(self):
        """Those of this process alone, so that no other loop on the machine is stopped."""
        window, owner = None, ctypes.c_ulong()
        while found := self.user32.FindWindowExW(None, window, None, "gainloop"):
            window = ctypes.c_void_p(found)
            self.user32.GetWindowThreadProcessId(window, ctypes.byref(owner))
            if owner.value == os.getpid():
                yield window

    def tell_windows(self, message, value):
        for window in self.windows():
            self.user32.SendMessageW(window, message, ctypes.c_size_t(value), None)


class StandIn:
    def __init__(self):
        self.handlers, self.procedures, posted, messages = [], [], [], queue.Queue()

        def set_handler(handler, is_added):
            (self.handlers.append if is_added else self.handlers.remove)(handler)
            return True

        def destroy(_):
            self.procedures.pop()(1, WM_DESTROY, 0, 0)

        def default_action(window, message, *_):
            if message == WM_CLOSE:
                destroy(window)
            return 0

        dll = mock.Mock(SetConsoleCtrlHandler=set_handler, DefWindowProcW=default_action)
        dll.SetWindowLongPtrW = lambda _, __, procedure: self.procedures.append(procedure)
        dll.DestroyWindow = destroy
        dll.PostMessageW = lambda _, message, *__: messages.put(message)
        dll.PostQuitMessage = lambda _: messages.put(0)
        dll.GetMessageW = lambda *_: posted.append(messages.get()) or posted[-1]
        dll.DispatchMessageW = lambda _: self.tell_windows(posted[-1], 0)
        ctypes.WinDLL, ctypes.WINFUNCTYPE = lambda _: dll, ctypes.CFUNCTYPE
        signal.SIGBREAK, _system.IS_WINDOWS = signal.SIGUSR1, True

    def console_event(self, number):
        if not any(handler(number) for handler in self.handlers[::-1]) and number < 2:
            signal.raise_signal([signal.SIGINT, signal.SIGBREAK][number])

    def windows(self):
        return self.procedures

    def tell_windows(self, message, value):
        for procedure in list(self.procedures):
            procedure(1, message, value, 0)


system = Windows() if sys.platform == "win32" else StandIn()


def send(event):
    """From another thread. After all but the keys, Windows kills what is left of the process."""

    def deliver():
        if event in CONSOLE_EVENTS:
            system.console_event(CONSOLE_EVENTS[event])
        else:
            system.tell_windows(WM_ENDSESSION, event == "end session")
        if event not in ("ctrl-c", "break", "cancelled shutdown"):
            os._exit(KILLED)

    thread = threading.Thread(target=deliver)
    thread.start()
    return thread
