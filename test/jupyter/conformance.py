"""Samples for jupyter_kernel_test, which checks each reply against the protocol."""

import unittest

import jupyter_kernel_test


class CahierKernel(jupyter_kernel_test.KernelTests):
    kernel_name = "cahier"
    language_name = "typescript"
    file_extension = ".ts"
    code_hello_world = "console.log('hello, world')"
    code_stderr = "console.error('careful')"
    completion_samples = [{"text": "Math.hyp", "matches": {"hypot"}}]
    complete_code_samples = ["1", "const half = (x: number) => x / 2"]
    incomplete_code_samples = ["function f() {", "[1,"]
    invalid_code_samples = ["1 +* 2"]
    code_page_something = "parseInt?"
    code_generate_error = "throw new Error('no')"
    code_execute_result = [
        {"code": "6n * 7n", "result": "42n"},
        {"code": "[1, 2].length", "result": "2"},
    ]
    code_display_data = [
        {"code": "import { display } from 'tslab'; display.html('<i>x</i>')", "mime": "text/html"}
    ]
    code_history_pattern = "6n*"
    supported_history_operations = ("tail", "range", "search")
    code_inspect_sample = "parseInt"
    code_clear_output = "console.clear()"


if __name__ == "__main__":
    unittest.main()
