"""Supplies what Wine 8 lacks and our libraries call: fill_wine_gaps.py PYTHON_FOLDER SYSTEM32 COMPILER"""

import subprocess
import sys
import tempfile
from pathlib import Path

import pefile

MATH_LIBRARY = b"api-ms-win-crt-math-l1-1-0.dll"
SUBSTITUTE = b"math-with-complex-for-wine.dll"
"""As long as the name that it replaces, so that NumPy's table of imports keeps its layout."""
REAL_FUNCTIONS = ("cbrt", "ceil", "copysign", "cos")
RANDOM_BYTES = """
int __stdcall SystemFunction036(void *buffer, unsigned long length);
__declspec(dllexport) int __stdcall ProcessPrng(void *buffer, unsigned long long length) {
    return SystemFunction036(buffer, (unsigned long) length) & 0xff;
}
"""


def compile_library(compiler: str, target: Path, source_name: str, source: str) -> None:
    """Make a DLL from C, or from a list of exports."""
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / source_name).write_text(source)
        subprocess.run([compiler, "-shared", "-static-libgcc", "-o", target, path, "-ladvapi32"], check=True)


def export_of(name: str) -> str:
    """A function of complex numbers comes from MinGW's own library, and any other from Wine's C runtime."""
    if not name.startswith("c") or name.startswith(REAL_FUNCTIONS):
        return f"{name}=ucrtbase.{name}"
    is_long_double = name.endswith("l") and name != "creal"  # which on Windows is a double
    return f"{name}={name[:-1] if is_long_double else name}"


def main(python: Path, system: Path, compiler: str) -> None:
    """Each gap stops a library from loading: the platform module, those written in Rust, and NumPy."""
    (python / "_wmi.pyd").unlink(missing_ok=True)
    compile_library(compiler, system / "bcryptprimitives.dll", "random.c", RANDOM_BYTES)
    for module in python.glob("packages/numpy/_core/_multiarray_umath*.pyd"):
        content = module.read_bytes()
        for library in pefile.PE(data=content).DIRECTORY_ENTRY_IMPORT:
            if library.dll == MATH_LIBRARY:
                exports = "\n".join(export_of(each.name.decode()) for each in library.imports)
                compile_library(compiler, system / SUBSTITUTE.decode(), "math.def", f"EXPORTS\n{exports}\n")
                module.write_bytes(content.replace(MATH_LIBRARY, SUBSTITUTE))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3])
