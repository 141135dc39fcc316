import pytest

from mechdraft.language.names import signed


@pytest.mark.parametrize(
    ("name", "short"),
    [
        ("Іваненко І. І.", "Іваненко І. І."),
        ("Шевченко Тарас Григорович", "Шевченко Т. Г."),
        ("Ольга Петрівна Косач", "Косач О. П."),
        ("Квітка-Основ'яненко Г.Ф.", "Квітка-Основ'яненко"),
        ("Anna Maria van der Steenhoven", "Anna Maria van der Steenhoven"),
    ],
)
def test_a_long_name_is_shortened_only_where_its_surname_is_plain(name, short):
    assert signed(name) == short
