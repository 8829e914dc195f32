using Reliability.Formats.Sources;

namespace Reliability.Storage;

/// <summary>The files of a <see cref="CaseBundle"/>. Each opens, or fails to, just as its original did.</summary>
internal sealed class CopiedFiles : IFileSource
{
    // A missing file has no entry.
    private readonly SortedDictionary<string, Copy> copies = new(StringComparer.Ordinal);

    /// <summary>The names that listings of the original gave. Those files need not have been copied.</summary>
    private readonly SortedSet<string> listed = new(StringComparer.Ordinal);

    /// <summary>A source that copies each file of <paramref name="original"/> here when it is first opened.</summary>
    public IFileSource CopyingFrom(IFileSource original) => new CopyingSource(original, this);

    public Stream? Open(string name)
    {
        if (!copies.TryGetValue(name, out Copy? copy))
            return null;
        if (copy.Fault.Length > 0)
            throw new IOException(copy.Fault);
        return new MemoryStream(copy.Content, writable: false);
    }

    public IEnumerable<string> List(string folder, Func<string, bool> isWanted) =>
        listed.Where(name => RelativeName.FolderOf(name) == folder && isWanted(name));

    public void WriteTo(BinaryWriter writer)
    {
        writer.Write(copies.Count);
        foreach ((string name, Copy copy) in copies)
        {
            writer.Write(name);
            writer.Write(copy.Content.Length);
            writer.Write(copy.Content);
            writer.Write(copy.Fault);
        }

        // The names come last and have no count, so that release 0.1.0 and this one can read each other's bundles.
        foreach (string name in listed)
            writer.Write(name);
    }

    public static CopiedFiles ReadFrom(BinaryReader reader)
    {
        CopiedFiles files = new();
        int count = reader.ReadInt32();
        for (int i = 0; i < count; i++)
        {
            string name = reader.ReadString();
            int length = reader.ReadInt32();
            byte[] content = reader.ReadBytes(length);
            string fault = reader.ReadString();
            files.copies.Add(name, new Copy(content, fault));
        }

        while (reader.BaseStream.Position < reader.BaseStream.Length)
            files.listed.Add(reader.ReadString());
        return files;
    }

    /// <summary>A file's content, or the reason why it could not be read. The other of the two is empty.</summary>
    private sealed record Copy(byte[] Content, string Fault);

    private sealed class CopyingSource(IFileSource original, CopiedFiles files) : IFileSource
    {
        private long bytesLeft = SourceText.MaxBytes;

        public Stream? Open(string name)
        {
            if (!files.copies.ContainsKey(name))
                CopyFile(name);
            return files.Open(name);
        }

        public IEnumerable<string> List(string folder, Func<string, bool> isWanted)
        {
            string[] names = [.. original.List(folder, isWanted)];
            files.listed.UnionWith(names);
            return names;
        }

        private void CopyFile(string name)
        {
            try
            {
                using Stream? stream = original.Open(name);
                if (stream is not null)
                    files.copies.Add(name, new Copy(ReadWithinLimit(stream), Fault: ""));
            }
            catch (IOException fault)
            {
                files.copies.Add(name, new Copy(Content: [], fault.Message));
            }
        }

        private byte[] ReadWithinLimit(Stream stream)
        {
            if (stream.Length > bytesLeft)
                throw new IOException($"the case is larger than the limit of {SourceText.MaxMegabytes} MB.");

            byte[] content = new byte[stream.Length];
            stream.ReadExactly(content);
            bytesLeft -= content.Length;
            return content;
        }
    }
}
