"""Uses the library in the JJava kernel from PyPI. Argument: the folder of the jars."""
import sys

from jupyter_client.manager import start_new_kernel

manager, client = start_new_kernel(kernel_name="java")


def shown(code):
    messages = []
    reply = client.execute_interactive(code, timeout=120, output_hook=messages.append)
    assert reply["content"]["status"] == "ok", [m["content"] for m in messages]
    return next((m["content"]["data"] for m in messages if m["msg_type"] == "execute_result"), None)


try:
    assert client.kernel_info(reply=True)["content"]["implementation"].lower() == "jjava"
    shown(f'%jars "{sys.argv[1]}/*.jar"')
    shown("import static separatrix.Dsl.*;")
    assert "text/latex" in shown("lorenz()")
    shown("""var w = manifold().of(equilibrium(lorenz()).near(0, 0, 0).find())
        .stable().left(0.1).right(arclength(20)).continueFor(turns(1));""")
    assert "<th>arclength</th>" in shown("w.table()")["text/html"]
    for code in ['w.plot("x", "y", "z")', "w.plotContinuation().figure()"]:
        plot = shown(code)
        assert "separatrix-plot" in plot["text/html"] and plot["image/png"].startswith("iVBOR")
finally:
    client.stop_channels()
    manager.shutdown_kernel()
