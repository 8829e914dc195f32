using System.Buffers.Binary;
using System.Text;
using Reliability.Core.Model;
using Reliability.Tests.Fuzzing.Harness;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Networks.Matlab;

/// <summary>GNU Octave 7.3 saved these files, each with 100 MW of load behind a branch of 70 MW.</summary>
public sealed class MatFileTests
{
    [Theory]
    [InlineData("compressed.mat"), InlineData("uncompressed.mat"), InlineData("octave-text.mat")]
    [InlineData("version-1.mat")]
    public void Every_form_gives_the_same_system(string name)
    {
        PowerSystem system = Read(Saved(name)).System;

        Assert.Equal([0, 100], system.Buses.Select(bus => bus.PeakLoadMw));
        Assert.Equal(new("G1", "1", 150) { Reactive = new(-99, 99) }, Assert.Single(system.Generators));
        Assert.Equal(new("L1", "1", "2", 0.1) { RatingMw = 70, Ac = new(0, 0) }, Assert.Single(system.Branches));
    }

    [Theory]
    [InlineData("compressed.mat"), InlineData("octave-text.mat")]
    public void Fields_that_are_not_read_are_named(string name) =>
        Assert.EndsWith("values that are not read: mpc.A, mpc.if.lims.", Assert.Single(Read(Saved(name)).Warnings));

    [Theory]
    [InlineData("compressed.mat"), InlineData("uncompressed.mat"), InlineData("version-1.mat")]
    public void A_file_that_is_cut_short_is_refused(string name)
    {
        byte[] whole = Saved(name);
        for (int length = 0; length < whole.Length - 8; length += 7)
            Assert.StartsWith("case.mat: ", Read(whole[..length]).Problem);
    }

    [Fact]
    public void A_fault_is_named_with_its_matrix_and_row()
    {
        byte[] bytes = Saved("uncompressed.mat");
        int rating = bytes.AsSpan().IndexOf(BitConverter.GetBytes(70.0));
        BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(rating), -70);

        Assert.StartsWith("case.mat, mpc.branch, line 1, column 6 (rateA): -70 is too small", Read(bytes).Problem);
    }

    [Fact]
    public void Version_7_3_is_refused_with_the_way_out() =>
        Assert.Matches(
            "version 7.3.*'-v7'",
            Read(Encoding.ASCII.GetBytes("MATLAB 7.3 MAT-file".PadRight(512))).Problem
        );

    private static byte[] Saved(string name) =>
        File.ReadAllBytes(Path.Combine(Repository.Tests, "Fuzzing", "Inputs", "mat", name));

    private static Reading Read(byte[] bytes) => Reading.Of("case.mat", new MemoryFolder().With("case.mat", bytes));
}
