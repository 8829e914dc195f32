using Reliability.Tests.Support;

namespace Reliability.Tests.Functions;

/// <summary>One emulator for all the tests that do it no harm.</summary>
[CollectionDefinition(nameof(SharedPipeline))]
public sealed class SharedPipeline : ICollectionFixture<SharedPipeline.Fixture>
{
    public sealed class Fixture : IAsyncLifetime
    {
        internal EmulatorProcess Emulator { get; private set; } = null!;

        internal PipelineClient Client { get; private set; } = null!;

        public async ValueTask InitializeAsync()
        {
            Emulator = await EmulatorProcess.StartAsync([], PipelineClient.SmallBlocks);
            Client = new(Emulator.ConnectionString);
        }

        public ValueTask DisposeAsync() => Emulator.DisposeAsync();
    }
}
