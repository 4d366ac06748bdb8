package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"os/signal"
	"strconv"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/cmd/mizan/mizanhttp"
	"github.com/mizan-morph/mizan/internal/server"
)

func newServeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Answer JSON over HTTP, and show text in a browser",
		Long: "Answer JSON over HTTP, and show text in a browser. /openapi.json describes the routes.\n" +
			"An interrupt lets the requests in progress finish; a second one ends the server at once.",
		Args: cobra.NoArgs,
	}
	addInputFlags(cmd) // for the files of --lexicon
	flags, limits := addAnalyzerFlags(cmd), server.DefaultLimits()
	address := cmd.Flags().String("addr", "127.0.0.1:8080", "listen on `HOST:PORT`; port 0 takes a free one")
	cmd.Flags().Int64Var(&limits.BodyBytes, "max-body", limits.BodyBytes, "most `BYTES` in a request's body")
	cmd.Flags().IntVar(&limits.Batch, "max-batch", limits.Batch, "most texts, lemmas or verbs in a request")
	cmd.Flags().Int64Var(&limits.ResponseBytes, "max-response", limits.ResponseBytes, "most `BYTES` in an answer")
	cmd.Flags().DurationVar(&limits.Time, "timeout", limits.Time, "time allowed for each of reading a request, working on it and sending the answer")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if !isHostPort(*address) {
			return badCall("--addr %q: want HOST:PORT, such as 127.0.0.1:8080", *address)
		}
		analyzer, err := flags.analyzer()
		if err != nil {
			return err
		}
		handler, err := mizanhttp.NewHandler(analyzer,
			mizanhttp.WithMaxBodyBytes(limits.BodyBytes), mizanhttp.WithMaxBatch(limits.Batch),
			mizanhttp.WithMaxResponseBytes(limits.ResponseBytes), mizanhttp.WithTimeout(limits.Time))
		if err != nil {
			return callError{err}
		}
		ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		context.AfterFunc(ctx, stop) // so that a second signal ends the process
		listener, err := new(net.ListenConfig).Listen(ctx, "tcp", *address)
		if err != nil {
			return err
		}
		messages := log.New(cmd.ErrOrStderr(), "mizan: ", 0)
		messages.Printf("serving on http://%s/", listener.Addr())
		if tcp, ok := listener.Addr().(*net.TCPAddr); ok && !tcp.IP.IsLoopback() {
			messages.Print("other machines can reach this address, and the server asks for no password")
		}
		return serveUntil(ctx, listener, &http.Server{
			Handler:        handler,
			ReadTimeout:    limits.Time,
			WriteTimeout:   3 * limits.Time, // it counts from the header: reading, work and writing
			IdleTimeout:    time.Minute,
			MaxHeaderBytes: 64 << 10,
			ErrorLog:       messages,
		})
	}
	return cmd
}

func isHostPort(address string) bool {
	_, port, err := net.SplitHostPort(address)
	if err == nil {
		_, err = strconv.ParseUint(port, 10, 16)
	}
	return err == nil
}

// serveUntil serves until the context ends, and then for as long as the
// requests in progress may take.
func serveUntil(ctx context.Context, listener net.Listener, s *http.Server) error {
	failed := make(chan error, 1)
	go func() { failed <- s.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), s.WriteTimeout)
	defer cancel()
	if err := s.Shutdown(grace); err != nil {
		return errors.Join(fmt.Errorf("requests were cut short: %w", err), s.Close())
	}
	return nil
}
