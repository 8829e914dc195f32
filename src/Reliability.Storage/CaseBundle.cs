using System.Security.Cryptography;
using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;
using Reliability.Studies.Results;

namespace Reliability.Storage;

/// <summary>
/// A copy of every file that reading a case opened, with the case's options, so that later changes to the files cannot
/// reach its study.
/// </summary>
/// <remarks>Reading a bundle gives just what reading the original gave, errors included.</remarks>
internal sealed class CaseBundle
{
    // A newer command line may submit to an older app, so the layout has a version.
    private const string Format = "reliability case 1";

    private readonly string folderName;

    // Null if the case is the folder itself.
    private readonly string? mainFile;
    private readonly SettingValue[] options;
    private readonly CopiedFiles files;

    private CaseBundle(string folderName, string? mainFile, IEnumerable<SettingValue> options, CopiedFiles files)
    {
        this.folderName = folderName;
        this.mainFile = mainFile;
        this.options = [.. options.OrderBy(option => option.Setting.Key, StringComparer.Ordinal)];
        this.files = files;
    }

    public string Name => Location.DefaultName;

    private StudyLocation Location => new(files, folderName, mainFile);

    /// <summary>Copies a case, sound or not.</summary>
    public static CaseBundle Capture(StudyLocation location, IReadOnlyList<SettingValue> options)
    {
        CopiedFiles files = new();
        try
        {
            StudyFile.Read(location with { Source = files.CopyingFrom(location.Source) }, options);
        }
        catch (InvalidStudyException)
        {
            // Whoever reads the bundle will be told the same.
        }

        // The folder's name is kept only where it names the study, so that it does not needlessly change the id.
        string folderName = location.IsWholeFolder ? location.FolderName : "";
        return new CaseBundle(folderName, location.File, options, files);
    }

    /// <summary>Copies the case that starts from a blob, with no options.</summary>
    public static CaseBundle Capture(LazyContainer container, string blobName) =>
        Capture(BlobFolderSource.Locate(container.Client, blobName), options: []);

    /// <exception cref="InvalidStudyException">Lists every problem in the case.</exception>
    public StudyInput Read() => StudyFile.Read(Location, options);

    /// <summary>
    /// A readable id that changes with the case's name, content and options, and with the engine's version.
    /// </summary>
    public string StudyId(string prefix = "")
    {
        using SHA256 hasher = SHA256.Create();
        using (BinaryWriter writer = new(new CryptoStream(Stream.Null, hasher, CryptoStreamMode.Write)))
        {
            writer.Write(EngineVersion.Current);
            WriteTo(writer);
        }
        return StudyIds.Create(prefix, Name, hasher.Hash!);
    }

    public byte[] ToBytes()
    {
        using MemoryStream stream = new();
        using BinaryWriter writer = new(stream);
        WriteTo(writer);
        return stream.ToArray();
    }

    /// <exception cref="InvalidStudyException">A newer program wrote the bytes.</exception>
    public static CaseBundle FromBytes(byte[] bytes)
    {
        using BinaryReader reader = new(new MemoryStream(bytes));
        if (reader.ReadString() != Format)
            throw TooNew("its form");

        string folderName = reader.ReadString();
        string mainFile = reader.ReadString();
        List<SettingValue> options = ReadOptions(reader);
        CopiedFiles files = CopiedFiles.ReadFrom(reader);
        return new CaseBundle(folderName, mainFile.Length > 0 ? mainFile : null, options, files);
    }

    private void WriteTo(BinaryWriter writer)
    {
        writer.Write(Format);
        writer.Write(folderName);
        writer.Write(mainFile ?? "");
        WriteOptions(writer);
        files.WriteTo(writer);
    }

    private void WriteOptions(BinaryWriter writer)
    {
        writer.Write(options.Length);
        foreach (SettingValue option in options)
        {
            writer.Write(option.Setting.Key);
            writer.Write(option.Text);
            writer.Write(option.Place.Key ?? "");
        }
    }

    private static List<SettingValue> ReadOptions(BinaryReader reader)
    {
        List<SettingValue> options = [];
        int count = reader.ReadInt32();
        for (int i = 0; i < count; i++)
        {
            string key = reader.ReadString();
            Setting? setting = SettingCatalogue.All.FirstOrDefault(known => known.Key == key);
            if (setting is null)
                throw TooNew($"the setting {key}");

            string text = reader.ReadString();
            InputPlace place = new(null, Key: reader.ReadString());
            options.Add(new SettingValue(setting, text, place));
        }
        return options;
    }

    private static InvalidStudyException TooNew(string what) =>
        new([new($"The case was submitted by a newer program: this app does not know {what}. Update the app.")]);
}
