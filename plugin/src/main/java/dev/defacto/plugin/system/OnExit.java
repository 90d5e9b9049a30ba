package dev.defacto.plugin.system;

/** Work that is done when a block ends, or else when Java is stopped within it, as by Ctrl+C. */
public final class OnExit implements AutoCloseable {
    private final Runnable work;
    private final Thread hook;

    public OnExit(Runnable work) {
        this.work = work;
        hook = new Thread(work);
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Returns whether the work was still to be done. */
    public boolean cancel() {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            return false;
        }
    }

    @Override
    public void close() {
        if (cancel()) {
            work.run();
        }
    }
}
