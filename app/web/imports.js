// For the linker. Where the browser cannot suspend work, a pause does nothing.
mergeInto(LibraryManager.library, {pause_for_frame: function() {}});
