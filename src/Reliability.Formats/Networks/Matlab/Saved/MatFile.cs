using System.IO.Compression;
using System.Text;
using Reliability.Formats.Networks.Matlab.Values;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;

namespace Reliability.Formats.Networks.Matlab.Saved;

/// <summary>Reads the variables of a MAT-file of level 5, which is what "save" writes with -v6 or -v7.</summary>
/// <remarks>It reads what a case is made of: structs, real matrices and short texts. The rest stays opaque.</remarks>
internal sealed class MatFile
{
    private const int HeaderBytes = 128;
    private const int LongestText = 100;

    /// <summary>A case is a struct of matrices, and the fields of a struct in it are only named in a warning.</summary>
    private const int DeepestStruct = 2;

    // The first word of an array has its class in the lowest byte, and flags in the next.
    private const int ClassMask = 0xFF;
    private const int ComplexFlag = 0x800;

    private const string AdviceOnFormat = "Load it, and save it again with: save('case.mat', 'mpc', '-v7').";

    private readonly MatrixBudget budget;
    private long expandedBytesLeft = SourceText.MaxBytes;

    private MatFile(MatrixBudget budget) => this.budget = budget;

    private enum ArrayClass
    {
        Cell = 1,
        Struct = 2,
        Text = 4,
        Sparse = 5,
        Double = 6,
        UInt64 = 15,
    }

    /// <exception cref="MalformedFileException">The file is of another format, or damaged.</exception>
    public static Struct Read(byte[] bytes, string file)
    {
        if (OctaveTextFile.Starts(bytes))
            return OctaveTextFile.Read(Encoding.UTF8.GetString(bytes), file);

        InputPlace place = new(file);
        bool isBigEndian = bytes.AsSpan(0, Math.Min(bytes.Length, HeaderBytes)) switch
        {
            { Length: HeaderBytes } and [.., 0, 1, (byte)'I', (byte)'M'] => false,
            { Length: HeaderBytes } and [.., 1, 0, (byte)'M', (byte)'I'] => true,
            _ => throw new MalformedFileException(place, $"{WhatItIs(bytes)}. {AdviceOnFormat}"),
        };

        try
        {
            MatFile reader = new(new MatrixBudget(bytes.Length));
            return reader.ReadVariables(new MatElements(bytes.AsMemory(HeaderBytes), isBigEndian));
        }
        catch (Exception damage) when (damage is InvalidDataException or IOException)
        {
            throw new MalformedFileException(place, "the file is damaged or cut short.");
        }
        catch (ObstacleException excess)
        {
            throw new MalformedFileException(place, $"{excess.Message}. Save the case alone in a file.");
        }
    }

    private static string WhatItIs(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith("MATLAB 7.3"u8))
            return "this MAT-file is of version 7.3, which is not read";
        return "this is not a MAT-file of version 5, 6 or 7";
    }

    private Struct ReadVariables(MatElements elements)
    {
        Struct variables = Struct.Empty;
        while (!elements.AtEnd)
        {
            MatElement element = elements.Next();
            (string name, MatlabValue value) = ReadArray(
                element.Type == MatType.Compressed ? Expand(element) : element,
                depth: 0
            );

            // MATLAB keeps the insides of objects in an array with no name.
            if (name.Length > 0)
                variables = variables.With(name, value);
        }
        return variables;
    }

    /// <summary>Reads to the end of the stream, where its checksum is tested.</summary>
    private MatElement Expand(MatElement compressed)
    {
        using ZLibStream stream = new(new MemoryStream(compressed.Data.ToArray()), CompressionMode.Decompress);
        using MemoryStream expanded = new();
        Span<byte> buffer = stackalloc byte[4096];
        for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            expandedBytesLeft -= count;
            if (expandedBytesLeft < 0)
                throw new ObstacleException($"the file expands to more than the limit of {SourceText.MaxMegabytes} MB");
            expanded.Write(buffer[..count]);
        }
        return new MatElements(expanded.GetBuffer().AsMemory(0, (int)expanded.Length), compressed.IsBigEndian).Next();
    }

    private (string Name, MatlabValue Value) ReadArray(MatElement array, int depth)
    {
        if (array.Type != MatType.Array)
            throw new InvalidDataException();
        if (array.Data.IsEmpty)
            return ("", new Matrix(0, 0, []));

        MatElements parts = array.Parts();
        uint flags = (uint)parts.Next().NumberAt(0);
        ArrayClass kind = (ArrayClass)(flags & ClassMask);

        // An object of a newer kind, such as a string or a table, has no sizes before its name.
        MatElement sizes = parts.Next();
        if (sizes.Type == MatType.Int8)
            return (MatElement.NameIn(sizes.Data.Span), new MatlabValue.Opaque("an object"));

        string name = MatElement.NameIn(parts.Next().Data.Span);
        double rows = sizes.NumberAt(0);
        double columns = sizes.NumberAt(1);
        if (sizes.Type != MatType.Int32 || rows < 0 || columns < 0)
            throw new InvalidDataException();

        MatlabValue value = kind switch
        {
            _ when sizes.Count > 2 => new MatlabValue.Opaque("an array of more than two dimensions"),
            ArrayClass.Struct when rows * columns == 1 && depth < DeepestStruct => ReadStruct(parts, depth),
            ArrayClass.Text when rows == 1 && columns <= LongestText => ReadText(parts.Next()),
            >= ArrayClass.Double and <= ArrayClass.UInt64 => ReadMatrix(
                parts,
                rows,
                columns,
                (flags & ComplexFlag) != 0
            ),
            ArrayClass.Cell => new MatlabValue.Opaque("a cell array"),
            ArrayClass.Sparse => new MatlabValue.Opaque("a sparse matrix"),
            _ => new MatlabValue.Opaque("an array of another kind"),
        };
        return (name, value);
    }

    /// <summary>The names come first, each padded to one length, and then an array for each.</summary>
    private Struct ReadStruct(MatElements parts, int depth)
    {
        int nameLength = (int)parts.Next().NumberAt(0);
        ReadOnlySpan<byte> names = parts.Next().Data.Span;
        if (!names.IsEmpty && (nameLength <= 0 || names.Length % nameLength != 0))
            throw new InvalidDataException();

        Struct fields = Struct.Empty;
        for (int start = 0; start < names.Length; start += nameLength)
        {
            string name = MatElement.NameIn(names.Slice(start, nameLength));
            fields = fields.With(name, ReadArray(parts.Next(), depth + 1).Value);
        }
        return fields;
    }

    private static MatlabValue.Text ReadText(MatElement characters)
    {
        IEnumerable<int> positions = Enumerable.Range(0, Math.Min(characters.Count, LongestText));
        return new MatlabValue.Text(string.Concat(positions.Select(index => (char)characters.NumberAt(index))));
    }

    /// <summary>Some Python programs save real matrices as complex ones.</summary>
    private MatlabValue ReadMatrix(MatElements parts, double rows, double columns, bool isComplex)
    {
        MatElement real = parts.Next();
        if (real.Count != rows * columns)
            throw new InvalidDataException();

        Matrix matrix = budget.Make(rows, columns, (row, column) => real.NumberAt(column * (int)rows + row));
        if (!isComplex)
            return matrix;

        MatElement imaginary = parts.Next();
        bool isReal = Enumerable.Range(0, real.Count).All(index => imaginary.NumberAt(index) == 0);
        return isReal ? matrix : new MatlabValue.Opaque("a complex matrix");
    }
}
