"""Jupyter's conformance tests for the installed kernel, and what they leave out."""
import re
import unittest

import jupyter_kernel_test
from jupyter_client.session import Session

TABLE = 'Table.create("t", tech.tablesaw.api.DoubleColumn.create("x", 1, Double.NaN))'
FIGURE = 'tech.tablesaw.plotly.api.LinePlot.create("</script>", ' + TABLE + ', "x", "x")'
ENDLESS = """var w = manifold().of(equilibrium(lorenz()).near(0, 0, 0).find()).stable().left(0.1)
    .right(arclength(200)).gap(0.002).continueFor(turns(1));
w.stopReason() + " " + w.complete() + " " + (w.orbits().size() > 1)"""


class Protocol(jupyter_kernel_test.KernelTests):
    kernel_name = "separatrix"
    language_name = "java"
    file_extension = ".jsh"
    code_hello_world = 'System.out.println("hello, world")'
    code_stderr = 'System.err.println("oh")'
    completion_samples = [{"text": "periodicO", "matches": {"periodicOrbit("}},
                          {"text": "%ja", "matches": {"%jars"}}]
    complete_code_samples = ["1", "var a = 1;", "void f() {}", ""]
    incomplete_code_samples = ["f(", "for (;;)", 'ode("""\nx\' = 1']
    invalid_code_samples = ["1)", '"open']
    code_generate_error = "1 / 0"
    code_execute_result = [{"code": "1 + 2", "result": "3"},
                           {"code": "new double[] {Double.NaN}", "result": "[NaN]"},
                           {"code": "lorenz()", "mime": "text/latex"},
                           {"code": TABLE, "mime": "text/html"},
                           {"code": FIGURE, "mime": "image/png"}]
    code_display_data = [{"code": f"display({TABLE})", "mime": "text/html"}]
    code_inspect_sample = "lorenz"

    def run_cell(self, code, **options):
        outputs = []
        reply = self.kc.execute_interactive(code, timeout=120, output_hook=outputs.append, **options)
        shown = [m["content"] for m in outputs if m["msg_type"] not in ("status", "execute_input")]
        return reply["content"], shown

    def value(self, code, **options):
        return self.run_cell(code, **options)[1][-1]["data"]["text/plain"]

    def statuses(self, count):
        return [self.get_non_kernel_info_reply(120)["content"]["status"] for _ in range(count)]

    def test_help_is_our_javadoc(self):
        for code, cursor, words in [("manifold()", 4, "manifold()\n    "),
                                    ("lorenz().with(\"r\", 1)", 19, "with(String"),
                                    ("Flow", 4, "Flow\n    ")]:
            reply = self.kc.inspect(code, cursor, reply=True, timeout=60)["content"]
            self.assertIn(words, reply["data"]["text/plain"])
            self.assertNotIn("{@", reply["data"]["text/plain"])

    def test_cursors_count_code_points(self):
        code = '"\U0001d703"; periodicO'
        reply = self.kc.complete(code, reply=True, timeout=60)["content"]
        self.assertEqual(code[reply["cursor_start"]:reply["cursor_end"]], "periodicO")

    def test_a_failure_aborts_the_cells_behind_it_unless_told_not_to(self):
        for stop, second in [(True, "aborted"), (False, "ok")]:
            self.kc.execute("{ Thread.sleep(300); throw new Error(); }", stop_on_error=stop)
            self.kc.execute("1")
            self.assertEqual(self.statuses(2), ["error", second])
        self.assertEqual(self.value("2"), "2")

    def test_a_silent_request_shows_nothing_and_is_not_counted(self):
        count = self.run_cell("1")[0]["execution_count"]
        reply, shown = self.run_cell('printf("a"); 2', silent=True,
                                     user_expressions={"good": "1 + 1", "bad": "1 / 0"})
        self.assertEqual((reply["execution_count"], shown), (count, []))
        self.assertEqual(reply["user_expressions"]["good"]["data"]["text/plain"], "2")
        self.assertEqual(reply["user_expressions"]["bad"]["ename"], "ArithmeticException")

    def test_no_failure_in_a_cell_or_a_renderer_kills_the_kernel(self):
        for code in ["new Object() { public String toString() { throw new AssertionError(); } }",
                     "new Object() { public String toString() { return toString(); } }",
                     "new long[Integer.MAX_VALUE]",
                     "1" + "+(1" * 20000 + ")" * 20000,
                     "%nothing"]:
            reply, shown = self.run_cell(code)
            self.assertEqual(reply["status"], "error")
            self.assertLess(len(shown[-1]["traceback"]), 10)
        self.assertEqual(self.value("2"), "2")

    def test_a_message_with_the_wrong_key_is_ignored(self):
        self.run_cell("int guarded = 1")
        Session(key=b"wrong").send(self.kc.shell_channel.socket, "execute_request", {"code": "guarded = 2"})
        self.assertEqual(self.value("guarded"), "1")

    def test_a_flood_of_lines_arrives_whole(self):
        _, shown = self.run_cell('for (int i = 0; i < 50000; i++) System.out.println("θ" + i);')
        self.assertEqual("".join(m["text"] for m in shown).split(), [f"θ{i}" for i in range(50000)])

    def test_a_cell_reads_the_users_input(self):
        code = "new Scanner(System.in).nextLine()"
        self.assertEqual(self.value(code, allow_stdin=True, stdin_hook=lambda _: self.kc.input("hi")), "hi")

    def test_an_interrupt_returns_the_orbits_so_far_and_aborts_the_queue(self):
        self.flush_channels()
        cell = self.kc.execute(ENDLESS)
        self.kc.execute("1")
        shares = set()
        while len(shares) < 3:
            message = self.kc.get_iopub_msg(timeout=120)
            self.assertNotEqual(message["msg_type"], "error", message["content"])
            shares.update(re.findall('<progress value="(.*?)"', str(message["content"])))
        self.km.interrupt_kernel()
        self.assertEqual(self.statuses(2), ["ok", "aborted"])
        while (message := self.kc.get_iopub_msg(timeout=120))["msg_type"] != "execute_result":
            pass
        self.assertEqual(message["parent_header"]["msg_id"], cell)
        self.assertRegex(message["content"]["data"]["text/plain"], "(?is)interrupt.* false true")


if __name__ == "__main__":
    unittest.main()
