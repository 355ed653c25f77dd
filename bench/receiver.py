"""CPython as a contestant: asyncio's handler, which like the others goes through an event loop."""
import asyncio
import os
import signal

loop = asyncio.new_event_loop()
loop.add_signal_handler(signal.SIGUSR2, os.write, 1, b"!")
os.write(2, b"ready\n")
loop.run_forever()
