using System.Globalization;
using CsCheck;
using Reliability.Formats.Networks.Matlab.Running;
using Reliability.Formats.Networks.Matlab.Values;
using Reliability.Formats.Networks.Records;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Networks.Matlab;

public sealed class InterpreterTests
{
    /// <summary>The expected values are what GNU Octave 7.3 prints for mat2str(double(x)).</summary>
    [Theory]
    [InlineData("x = -2^2 + 2^-1 + 2^3^2;", "60.5")]
    [InlineData("x = [1 -2, 1 - 2, 1-2, 3 -1 + 2, - 4];", "[1 -2 -1 -1 3 1 -4]")]
    [InlineData("a = 3; x = [a -1 a' (2) a(1) +a];", "[3 -1 3 2 3 3]")]
    [InlineData("x = 1./[2 4] + [1 2].^2' .* [3. .5];", "[3.5 0.75;12.5 2.25]")]
    [InlineData("x = [1 2].^[1 2]';", "[1;4]")]
    [InlineData("x = [1 2; 3 4] * [5; 6] / 2;", "[8.5;19.5]")]
    [InlineData("x = [1 2; 3 4] + [10 20];", "[11 22;13 24]")]
    [InlineData("x = [1:2:6, 3:-1:2, 1:0, 0:0.1:0.3 > 0.25];", "[1 3 5 3 2 0 0 0 1]")]
    [InlineData("x = 1 + 2:5 - 1;", "[3 4]")]
    [InlineData("x = [~0 == 1, 1 < 2 < 3, 1 | 0 & 0, 0 && absent, 1 || absent];", "[1 1 1 0 1]")]
    [InlineData("a = [1 2 3; 4 5 6]; x = [a(2, :), a(end, 1), a(end), a(3), a(:, end - 1)'];", "[4 5 6 4 6 2 2 5]")]
    [InlineData("a = [1 2 3; 4 5 6]; x = a(a > 2);", "[4;5;3;6]")]
    [InlineData("a = [1 2 3; 4 5 6]; x = a([1 2; 5 6]);", "[1 4;3 6]")]
    [InlineData("a = [7; 8; 9]; x = a([3 1]);", "[9;7]")]
    [InlineData("a = [7 8 9]; b = [2 1]; x = a(b(end):end);", "[7 8 9]")]
    [InlineData("x = [1 2; 3 4]; x(x(:, 1) == 3, :) = 9;", "[1 2;9 9]")]
    [InlineData("x = [1 2; 3 4]; x(:, 1) = [7 8];", "[7 2;8 4]")]
    [InlineData("x = [1 2; 3 4]; x(end + 1, 2:3) = [5 6];", "[1 2 0;3 4 0;0 5 6]")]
    [InlineData("x = [1 2; 3 4]; x(:) = 5:8;", "[5 7;6 8]")]
    [InlineData("x = [1 2; 3 4]; x([2 1], :) = x;", "[3 4;1 2]")]
    [InlineData("x = [1 2; 3 4; 5 6]; x([1 3], :) = [];", "[3 4]")]
    [InlineData("x = [1 2; 3 4]; x(find(x(:, 1) > 9), 2) = 0;", "[1 2;3 4]")]
    [InlineData("x = 1:4; x(2) = []; x(5) = 7;", "[1 3 4 0 7]")]
    [InlineData("x(:, 2) = [1; 2];", "[0 1;0 2]")]
    [InlineData("x = [1 2]; y = x; y(1) = 9;", "[1 2]")]
    [InlineData("s.a = [1 2]; s.a(1) = 3; t = s; t.a(2) = 9; x = [s.a t.a];", "[3 2 3 9]")]
    [InlineData("s = struct('a', 1, 'b', [2 3]); x = [s.b, isfield(s, 'a'), isfield(s, 'c')];", "[2 3 1 0]")]
    [InlineData("x = [zeros(1, 2); ones(1, 2); Inf(1, 2) > 0; size(ones(3, 4))];", "[0 0;1 1;1 1;3 4]")]
    [InlineData("[~, x] = size(repmat([1 2], 3, 2));", "4")]
    [InlineData(
        "x = [sum([1 2; 3 4]), max([1 NaN 3]), min([5 1], 2), any([0 0]), all([1 2]), sum([])];",
        "[4 6 3 2 1 0 1 0]"
    )]
    [InlineData(
        "x = [round([-2.5 2.5]), fix(-1.5), floor(-1.5), abs(-3), sqrt(16), numel([1 2; 3 4]), length(ones(2, 5))];",
        "[-3 3 -1 -2 3 4 4 5]"
    )]
    [InlineData("x = [mean([1 2; 3 4]), power([2 3], 2), cosd(180), sind(90), tand(0)];", "[2 3 4 9 -1 1 0]")]
    [InlineData("x = [strcmp('a', 'a'), strcmp('a', 'A')];", "[1 0]")]
    [InlineData("x = find(ismember([5 6 7 NaN], [7 5 NaN]));", "[1 3]")]
    [InlineData("a = [4 5]; k = [true false]; k(2) = true; x = a(k);", "[4 5]")]
    [InlineData("if 0, x = 1; elseif [1 1], x = 2; else, x = 3; end", "2")]
    [InlineData("x = 1; if [1 0], x = 2; elseif [], x = 3; end", "1")]
    [InlineData(
        "define_constants; x = [PD PMAX MU_PMAX PC1 APF PF ANGMIN MU_ANGMAX NONE MU_VMIN COST];",
        "[3 9 22 11 21 14 12 21 4 17 5]"
    )]
    [InlineData(
        "[a, b, c, d, e, f, g, h, i, j, k, l] = idx_brch; c = idx_dcline; x = [k l c.PMAX c.LOSS1];",
        "[11 14 11 17]"
    )]
    public void Code_gives_what_Octave_gives(string code, string expected) => Assert.Equal(expected, Printed(X(code)));

    [Theory]
    [InlineData("x = sqrt(-1);", "not a real number")]
    [InlineData("x = max((-8)^(1/3), 0);", "not a real number")]
    [InlineData("x = 3 + 2i;", "\"2i\" is not a number")]
    [InlineData("x = [1 2] / [3 4];", "is not worked out here")]
    [InlineData("x = [1 2] + [1 2 3];", "does not match")]
    [InlineData("a = [1 2]; x = a(3);", "past the end")]
    [InlineData("a = [1 2]; x = a(0.5);", "cannot be a subscript")]
    [InlineData("x = [1 2; 3 4]; x(:, 1) = [1 2 3];", "does not fit")]
    [InlineData("x = 1; if NaN, x = 2; end", "neither true nor false")]
    [InlineData("x = 1; if rand > 0.5, else, x = 2; end", "\"rand\"")]
    [InlineData("x = 1; while 0, if 1, x(2) = 2; end, end", "\"while\" is not run")]
    [InlineData("x = 1; for x = 1:3, end", "\"for\" is not run")]
    [InlineData("s = f(1); s.a = 1; x = s.a;", "\"f\" is not run")]
    [InlineData("x = sqrt(4);\nfunction r = sqrt(v)\nr = v;", "own function")]
    [InlineData("x = zeros(1e5, 1e5);", "limit")]
    [InlineData("x = zeros(0, 1e12);", "limit")]
    [InlineData("x = 1:Inf;", "limit")]
    [InlineData("x = 1; x(1e9) = 1;", "limit")]
    public void What_cannot_be_worked_out_is_unknown_and_never_a_wrong_number(string code, string cause) =>
        Assert.Contains(cause, Assert.IsType<MatlabValue.Unknown>(X(code)).Obstacle.Cause);

    [Theory]
    [InlineData("("), InlineData("["), InlineData("-"), InlineData("a("), InlineData("@")]
    public void Deep_nesting_is_refused_before_the_stack_overflows(string opening) =>
        Assert.Throws<MalformedFileException>(() => X($"x = {string.Concat(Enumerable.Repeat(opening, 50_000))}1"));

    [Fact]
    public void Long_sums_and_many_small_changes_are_within_the_limits()
    {
        string sum = string.Concat(Enumerable.Repeat("+1", 20_000));
        string changes = string.Concat(Enumerable.Repeat("a(5, 3) = a(5, 3) + 1;", 1000));

        Assert.Equal("21000", Printed(X($"a = zeros(2000, 13); {changes} x = a(5, 3) {sum};")));
    }

    [Fact]
    public void Any_number_reads_back_to_the_last_digit() =>
        Seeded.Check(Gen.Double.Where(double.IsFinite).Array[3], 200, numbers =>
        {
            string row = string.Join(' ', numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)));
            Assert.Equal(numbers, X($"x = [{row}];").AsMatrix().Elements);
        });

    private static MatlabValue X(string code) => Interpreter.Run(code, "case.m").Variables.All["x"]!.Value;

    private static string Printed(MatlabValue value)
    {
        Matrix matrix = value.AsMatrix();
        string rows = string.Join(';', Enumerable.Range(0, matrix.Rows).Select(Row));
        return matrix.IsScalar ? rows : $"[{rows}]";

        string Row(int row) =>
            string.Join(
                ' ',
                Enumerable
                    .Range(0, matrix.Columns)
                    .Select(column => FormattableString.Invariant($"{matrix[row, column]}"))
            );
    }
}
